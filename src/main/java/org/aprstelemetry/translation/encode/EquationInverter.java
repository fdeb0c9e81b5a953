package org.aprstelemetry.translation.encode;

import static java.util.Comparator.comparing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.aprstelemetry.codec.Equation;
import org.aprstelemetry.codec.InvalidFieldException;
import org.aprstelemetry.codec.Telemetry;

/** Finds the raw value for a reading. Trying all 8,281 takes under a millisecond, and is exact for any quadratic. */
final class EquationInverter {
    private EquationInverter() {}

    /**
     * A {@code T#} report can carry any number. So without an equation the reading is not rounded, and with a linear
     * equation the raw value is not limited to the Base91 range.
     */
    static BigDecimal raw(String field, BigDecimal reading, Equation equation, Telemetry.Format format) {
        if (format == Telemetry.Format.BASE91
                || equation.a().signum() != 0
                || equation.b().signum() == 0) {
            return nearestRaw(field, reading, equation);
        }
        BigDecimal offset = reading.subtract(equation.c());
        return equation.b().compareTo(BigDecimal.ONE) == 0 && equation.c().signum() == 0
                ? reading
                : offset.divide(equation.b(), 0, RoundingMode.HALF_DOWN);
    }

    /** Returns the nearest raw value. Throws if the reading is more than half a step outside the equation's range. */
    static BigDecimal nearestRaw(String field, BigDecimal reading, Equation equation) {
        List<BigDecimal> values = allReadings(equation);
        int best = IntStream.range(0, values.size())
                .boxed()
                .min(comparing(raw -> values.get(raw).subtract(reading).abs()))
                .orElseThrow();
        BigDecimal min = Collections.min(values);
        BigDecimal max = Collections.max(values);
        BigDecimal step =
                values.get(best == 0 ? 1 : best - 1).subtract(values.get(best)).abs();
        boolean inRange = reading.compareTo(min) >= 0 && reading.compareTo(max) <= 0;
        BigDecimal error = values.get(best).subtract(reading).abs();
        if (!inRange && error.multiply(BigDecimal.valueOf(2)).compareTo(step) > 0) {
            throw new InvalidFieldException(
                    field,
                    reading.toPlainString(),
                    "from " + min.toPlainString() + " to " + max.toPlainString()
                            + ", which is what the raw values 0 to " + Telemetry.MAX_BASE91 + " give");
        }
        return BigDecimal.valueOf(best);
    }

    /** The reading for each raw value. */
    static List<BigDecimal> allReadings(Equation equation) {
        return IntStream.rangeClosed(0, Telemetry.MAX_BASE91)
                .mapToObj(raw -> equation.apply(BigDecimal.valueOf(raw)))
                .toList();
    }
}

package org.aprstelemetry.translation.encode;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aprstelemetry.codec.Equation;
import org.aprstelemetry.codec.Telemetry;

/** Picks short coefficients for a range, because all five equations must fit in one message of 67 characters. */
final class EquationDesigner {
    /** The factors by which a step may exceed the finest possible one, tried in order until the message fits. */
    static final List<BigDecimal> TOLERANCES = Stream.of("1.02", "1.05", "1.1", "1.25", "1.5", "2")
            .map(BigDecimal::new)
            .toList();

    private static final BigDecimal STEPS = BigDecimal.valueOf(Telemetry.MAX_BASE91);
    private static final int MAX_STEP_DIGITS = 4;

    private EquationDesigner() {}

    /** Returns the shortest equation that covers the range within the tolerance. On a tie, the finest step wins. */
    static Equation design(BigDecimal min, BigDecimal max, BigDecimal tolerance) {
        BigDecimal finest = max.subtract(min).divide(STEPS, MathContext.DECIMAL64);
        int finestScale = finest.scale() - finest.precision() + 1;
        int coarsestScale = Math.min(finestScale, min.scale() - min.precision());
        return IntStream.rangeClosed(coarsestScale, finestScale)
                .mapToObj(scale -> min.setScale(scale, RoundingMode.FLOOR))
                .flatMap(offset -> IntStream.rangeClosed(1, MAX_STEP_DIGITS)
                        .mapToObj(digits -> new Equation(
                                BigDecimal.ZERO,
                                max.subtract(offset).divide(STEPS, new MathContext(digits, RoundingMode.CEILING)),
                                offset)))
                .filter(equation -> equation.b().compareTo(finest.multiply(tolerance)) <= 0)
                .min(Comparator.<Equation>comparingInt(
                                equation -> equation.toString().length())
                        .thenComparing(Equation::b)
                        .thenComparing(Equation::c, Comparator.reverseOrder()))
                .orElseThrow();
    }
}

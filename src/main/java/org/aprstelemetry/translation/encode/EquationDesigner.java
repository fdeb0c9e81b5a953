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

/** Picks short coefficients for a range. A message has 67 characters for all five channels, so digits are dear. */
final class EquationDesigner {
    /** How much coarser than the finest a step may be, tried in this order until the message fits. */
    static final List<BigDecimal> SLACKS = Stream.of("1.02", "1.05", "1.1", "1.25", "1.5", "2")
            .map(BigDecimal::new)
            .toList();

    private static final BigDecimal STEPS = BigDecimal.valueOf(Telemetry.MAX_BASE91);
    private static final int MOST_STEP_DIGITS = 4;

    private EquationDesigner() {}

    /** The shortest equation that covers the range with a step within the slack; of those, the finest. */
    static Equation design(BigDecimal min, BigDecimal max, BigDecimal slack) {
        BigDecimal finest = max.subtract(min).divide(STEPS, MathContext.DECIMAL64);
        int finestScale = finest.scale() - finest.precision() + 1;
        int coarsestScale = Math.min(finestScale, min.scale() - min.precision());
        return IntStream.rangeClosed(coarsestScale, finestScale)
                .mapToObj(scale -> min.setScale(scale, RoundingMode.FLOOR))
                .flatMap(offset -> IntStream.rangeClosed(1, MOST_STEP_DIGITS)
                        .mapToObj(digits -> new Equation(
                                BigDecimal.ZERO,
                                max.subtract(offset).divide(STEPS, new MathContext(digits, RoundingMode.CEILING)),
                                offset)))
                .filter(equation -> equation.b().compareTo(finest.multiply(slack)) <= 0)
                .min(Comparator.<Equation>comparingInt(
                                equation -> equation.toString().length())
                        .thenComparing(Equation::b)
                        .thenComparing(Equation::c, Comparator.reverseOrder()))
                .orElseThrow();
    }
}

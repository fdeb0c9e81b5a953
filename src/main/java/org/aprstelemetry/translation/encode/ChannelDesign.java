package org.aprstelemetry.translation.encode;

import java.math.BigDecimal;
import java.util.List;
import org.aprstelemetry.codec.Equation;

/** What an analog channel must carry, from which its equation is made as short as the message needs. */
sealed interface ChannelDesign {

    /**
     * Returns the equation, made as coarse as is allowed.
     *
     * @param tolerance by what factor a range's step may exceed the finest
     * @param steps by how many steps rounding may move a reading of raw counts
     */
    Equation equation(BigDecimal tolerance, double steps);

    /** The tracker scales a reading into the raw value, so any equation that covers the range will do. */
    record ByRange(BigDecimal min, BigDecimal max) implements ChannelDesign {

        @Override
        public Equation equation(BigDecimal tolerance, double steps) {
            return EquationDesigner.design(min, max, tolerance);
        }
    }

    /**
     * The tracker sends raw counts, so the equation is given, and can only be rounded.
     *
     * @param exact is used as it is if nothing must be rounded
     * @param first with {@code last}, the raw counts between which the equation is known to hold
     * @param highest the greatest raw count that the tracker can send
     */
    record ByCounts(Equation exact, int first, int last, int highest, List<MeasuredPoint> points)
            implements ChannelDesign {

        @Override
        public Equation equation(BigDecimal tolerance, double steps) {
            return steps == 0 ? exact : EquationRounder.round(exact, first, last, steps);
        }

        /** Rounds a computed equation to the digits that mean something. */
        ByCounts withoutNoise() {
            return new ByCounts(equation(BigDecimal.ONE, 0.05), first, last, highest, points);
        }
    }

    /** A raw count, and the value that a meter showed with it. */
    record MeasuredPoint(BigDecimal raw, BigDecimal value) {

        static BigDecimal maxError(List<MeasuredPoint> points, Equation equation) {
            return points.stream()
                    .map(point ->
                            equation.apply(point.raw).subtract(point.value).abs())
                    .reduce(BigDecimal.ZERO, BigDecimal::max);
        }
    }
}

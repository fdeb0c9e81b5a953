package org.aprstelemetry.translation.encode;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aprstelemetry.codec.Decimals;
import org.aprstelemetry.codec.Equation;

/** Shortens an equation's coefficients, while its readings stay close to what they were. */
final class EquationRounder {

    private static final int MAX_DIGITS = 10;

    private EquationRounder() {}

    /** Returns the shortest equation that is within so many steps of this one, from one raw value to another. */
    static Equation round(Equation exact, int first, int last, double steps) {
        double allowed = steps * coarsestStep(exact, first, last);
        BigDecimal ends = BigDecimal.valueOf((long) first + last);
        BigDecimal middle = ends.divide(BigDecimal.valueOf(2));
        // What the rounding of one coefficient loses, the next one makes up for.
        return Stream.concat(
                        Stream.of(exact),
                        roundings(exact.a())
                                .flatMap(a -> roundings(exact.b()
                                                .add(exact.a().subtract(a).multiply(ends)))
                                        .flatMap(b -> {
                                            Equation lost = difference(exact, new Equation(a, b, BigDecimal.ZERO));
                                            BigDecimal offset = lost.apply(BigDecimal.valueOf(first))
                                                    .add(lost.apply(BigDecimal.valueOf(last)))
                                                    .add(lost.apply(middle).multiply(BigDecimal.valueOf(2)))
                                                    .divide(BigDecimal.valueOf(4));
                                            return roundings(offset).map(c -> new Equation(a, b, c));
                                        })))
                .filter(rounded -> deviation(exact, rounded, first, last) <= allowed)
                .min(Comparator.<Equation>comparingInt(
                                rounded -> rounded.toString().length())
                        .thenComparingDouble(rounded -> deviation(exact, rounded, first, last)))
                .orElseThrow();
    }

    /** The greatest difference between the readings of two equations. */
    static double deviation(Equation one, Equation other, int first, int last) {
        DoubleSummaryStatistics extremes = extremes(difference(one, other), first, last);
        return Math.max(extremes.getMax(), -extremes.getMin());
    }

    private static double coarsestStep(Equation equation, int first, int last) {
        double a = equation.a().doubleValue();
        double b = equation.b().doubleValue();
        return Math.max(Math.abs(a * (2 * first + 1) + b), Math.abs(a * (2 * last - 1) + b));
    }

    /** The readings at both ends, and at the parabola's vertex if that lies between them. */
    private static DoubleSummaryStatistics extremes(Equation equation, int first, int last) {
        double a = equation.a().doubleValue();
        double b = equation.b().doubleValue();
        double c = equation.c().doubleValue();
        double vertex = a == 0 ? first : Math.max(first, Math.min(last, -b / (2 * a)));
        return DoubleStream.of(first, last, vertex)
                .map(raw -> (a * raw + b) * raw + c)
                .summaryStatistics();
    }

    private static Equation difference(Equation one, Equation other) {
        return new Equation(
                one.a().subtract(other.a()),
                one.b().subtract(other.b()),
                one.c().subtract(other.c()));
    }

    private static Stream<BigDecimal> roundings(BigDecimal number) {
        return Stream.concat(
                        Stream.of(BigDecimal.ZERO),
                        IntStream.rangeClosed(1, MAX_DIGITS)
                                .mapToObj(digits -> Decimals.shortest(number.round(new MathContext(digits)))))
                .distinct();
    }
}

package org.aprstelemetry.translation.encode;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.aprstelemetry.codec.Decimals;
import org.aprstelemetry.codec.Equation;
import org.aprstelemetry.codec.InvalidFieldException;

/** Fits a line or a parabola to measured points, by least squares. */
final class EquationFitter {

    /** An equation that misses a point by more than this share of the measured range does not describe the sensor. */
    private static final double MAX_ERROR_SHARE = 0.1;

    private EquationFitter() {}

    /** Takes the points in the order of their raw counts. {@code given} is what an error shows of them. */
    static Equation fit(String field, Object given, List<ChannelDesign.MeasuredPoint> points) {
        long counts =
                points.stream().map(ChannelDesign.MeasuredPoint::raw).distinct().count();
        DoubleSummaryStatistics values = points.stream()
                .mapToDouble(point -> point.value().doubleValue())
                .summaryStatistics();
        double span = values.getMax() - values.getMin();
        if (counts < 2 || span == 0) {
            throw new InvalidFieldException(
                    field, given, "measured at two or more different " + (counts < 2 ? "raw counts" : "values"));
        }
        Equation best = polynomial(points, 1);
        // A parabola always fits a little better, but is longer, and worse beyond the points.
        if (counts > 2 && error(points, best) > Math.abs(best.b().doubleValue()) / 2) {
            Equation parabola = polynomial(points, 2);
            best = error(points, parabola) < 0.8 * error(points, best) && !overshoots(parabola, points, values)
                    ? parabola
                    : best;
        }
        if (error(points, best) > MAX_ERROR_SHARE * span) {
            throw new InvalidFieldException(
                    field,
                    given,
                    "close to a line or a parabola, and the best one misses a point by "
                            + Decimals.shortest(BigDecimal.valueOf(error(points, best))
                                            .round(new MathContext(3)))
                                    .toPlainString()
                            + ". Check the points, take a narrower range, or convert in the firmware and give min and max");
        }
        return best;
    }

    /** Whether it turns between the points, far above or below every value that was measured. */
    private static boolean overshoots(
            Equation parabola, List<ChannelDesign.MeasuredPoint> points, DoubleSummaryStatistics values) {
        double turn = -parabola.b().doubleValue() / (2 * parabola.a().doubleValue());
        if (!(turn > points.get(0).raw().doubleValue()
                && turn < points.get(points.size() - 1).raw().doubleValue())) {
            return false;
        }
        double peak = parabola.apply(BigDecimal.valueOf(turn)).doubleValue();
        double span = values.getMax() - values.getMin();
        return peak > values.getMax() + span || peak < values.getMin() - span;
    }

    private static double error(List<ChannelDesign.MeasuredPoint> points, Equation equation) {
        return ChannelDesign.MeasuredPoint.maxError(points, equation).doubleValue();
    }

    /** The fit is made around the middle of the counts, where its terms are far from proportional to each other. */
    private static Equation polynomial(List<ChannelDesign.MeasuredPoint> points, int degree) {
        double first = points.get(0).raw().doubleValue();
        double last = points.get(points.size() - 1).raw().doubleValue();
        double middle = (first + last) / 2;
        double half = Math.max(1, (last - first) / 2);
        double[][] powers = points.stream()
                .map(point -> IntStream.rangeClosed(0, degree)
                        .mapToDouble(power -> Math.pow((point.raw().doubleValue() - middle) / half, power))
                        .toArray())
                .toArray(double[][]::new);
        double[] terms = new SingularValueDecomposition(new Array2DRowRealMatrix(powers))
                .getSolver()
                .solve(new ArrayRealVector(points.stream()
                        .mapToDouble(point -> point.value().doubleValue())
                        .toArray()))
                .toArray();
        double a = degree == 2 ? terms[2] / (half * half) : 0;
        double slope = terms[1] / half;
        return new Equation(
                BigDecimal.valueOf(a),
                BigDecimal.valueOf(slope - 2 * a * middle),
                BigDecimal.valueOf(terms[0] - slope * middle + a * middle * middle));
    }
}

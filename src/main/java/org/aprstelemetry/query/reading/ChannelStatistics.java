package org.aprstelemetry.query.reading;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.aprstelemetry.codec.Decimals;
import org.aprstelemetry.codec.Equation;
import org.aprstelemetry.storage.BinaryReader;
import org.aprstelemetry.storage.BinaryWriter;
import org.jspecify.annotations.Nullable;

/** The count, minimum, maximum and sum of one channel's values over some rows. */
final class ChannelStatistics {
    private static final int MEAN_EXTRA_DECIMALS = 4;

    private long count;
    private BigDecimal min;
    private BigDecimal max;
    private BigDecimal sum;

    /** Kept only for raw analog values, so that their mean can be scaled later by a quadratic equation. */
    private @Nullable BigDecimal sumOfSquares;

    private ChannelStatistics(
            long count, BigDecimal min, BigDecimal max, BigDecimal sum, @Nullable BigDecimal sumOfSquares) {
        this.count = count;
        this.min = min;
        this.max = max;
        this.sum = sum;
        this.sumOfSquares = sumOfSquares;
    }

    static ChannelStatistics of(BigDecimal value, boolean scalable) {
        return new ChannelStatistics(1, value, value, value, scalable ? value.multiply(value) : null);
    }

    static ChannelStatistics read(BinaryReader in, long count, boolean scalable) {
        return new ChannelStatistics(count, in.decimal(), in.decimal(), in.decimal(), scalable ? in.decimal() : null);
    }

    BigDecimal min() {
        return Decimals.shortest(min);
    }

    BigDecimal mean() {
        return Decimals.shortest(sum.divide(
                BigDecimal.valueOf(count), Math.max(0, sum.scale()) + MEAN_EXTRA_DECIMALS, RoundingMode.HALF_EVEN));
    }

    BigDecimal max() {
        return Decimals.shortest(max);
    }

    ChannelStatistics copy() {
        return new ChannelStatistics(count, min, max, sum, sumOfSquares);
    }

    ChannelStatistics add(ChannelStatistics other) {
        count += other.count;
        min = min.min(other.min);
        max = max.max(other.max);
        sum = sum.add(other.sum);
        sumOfSquares = sumOfSquares == null || other.sumOfSquares == null ? null : sumOfSquares.add(other.sumOfSquares);
        return this;
    }

    /**
     * Returns the statistics that scaling each value would give. Returns null if the parabola's vertex lies between the
     * minimum and the maximum, because the scaled extremes then depend on the individual values.
     */
    @Nullable
    ChannelStatistics scaled(Equation equation) {
        BigDecimal total = equation.b().multiply(sum).add(equation.c().multiply(BigDecimal.valueOf(count)));
        if (equation.a().signum() != 0) {
            if (slopeSign(equation, min) * slopeSign(equation, max) < 0) {
                return null;
            }
            total = total.add(equation.a().multiply(requireNonNull(sumOfSquares)));
        }
        BigDecimal atMin = equation.exact(min);
        BigDecimal atMax = equation.exact(max);
        return new ChannelStatistics(count, atMin.min(atMax), atMin.max(atMax), total, null);
    }

    void write(BinaryWriter out) {
        out.decimal(min).decimal(max).decimal(sum);
        if (sumOfSquares != null) {
            out.decimal(sumOfSquares);
        }
    }

    private static int slopeSign(Equation equation, BigDecimal raw) {
        return equation.a().multiply(raw.add(raw)).add(equation.b()).signum();
    }
}

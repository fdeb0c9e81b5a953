package org.aprstelemetry.query.reading;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.aprstelemetry.codec.Decimals;
import org.aprstelemetry.codec.Equation;
import org.aprstelemetry.storage.BinaryReader;
import org.aprstelemetry.storage.BinaryWriter;
import org.jspecify.annotations.Nullable;

/** How one channel varies over some rows. */
final class ChannelStatistics {
    private static final int MEAN_EXTRA_DECIMALS = 4;

    private long count;
    private BigDecimal min;
    private BigDecimal max;
    private BigDecimal sum;

    /** Of raw analog values, whose equation may be quadratic. */
    private @Nullable BigDecimal squares;

    private ChannelStatistics(
            long count, BigDecimal min, BigDecimal max, BigDecimal sum, @Nullable BigDecimal squares) {
        this.count = count;
        this.min = min;
        this.max = max;
        this.sum = sum;
        this.squares = squares;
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

    ChannelStatistics add(ChannelStatistics other) {
        count += other.count;
        min = min.min(other.min);
        max = max.max(other.max);
        sum = sum.add(other.sum);
        squares = squares == null || other.squares == null ? null : squares.add(other.squares);
        return this;
    }

    /** What scaling each value would give; or null if the parabola turns between them, since then only they can tell. */
    @Nullable
    ChannelStatistics scaled(Equation equation) {
        BigDecimal total = equation.b().multiply(sum).add(equation.c().multiply(BigDecimal.valueOf(count)));
        if (equation.a().signum() != 0) {
            if (slope(equation, min) * slope(equation, max) < 0) {
                return null;
            }
            total = total.add(equation.a().multiply(requireNonNull(squares)));
        }
        BigDecimal one = equation.exact(min);
        BigDecimal other = equation.exact(max);
        return new ChannelStatistics(count, one.min(other), one.max(other), total, null);
    }

    void write(BinaryWriter out) {
        out.decimal(min).decimal(max).decimal(sum);
        if (squares != null) {
            out.decimal(squares);
        }
    }

    private static int slope(Equation equation, BigDecimal at) {
        return equation.a().multiply(at.add(at)).add(equation.b()).signum();
    }
}

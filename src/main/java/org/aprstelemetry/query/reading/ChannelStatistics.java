package org.aprstelemetry.query.reading;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import org.aprstelemetry.codec.Decimals;
import org.aprstelemetry.codec.Equation;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.channel.Channel;
import org.aprstelemetry.model.channel.Unit;
import org.aprstelemetry.storage.BinaryReader;
import org.aprstelemetry.storage.BinaryWriter;
import org.aprstelemetry.storage.definition.ChannelScaling;
import org.jspecify.annotations.Nullable;

/** The count, extremes and sum of one channel's values over some rows. Of equal extremes, the earliest counts. */
final class ChannelStatistics {

    private static final int MEAN_EXTRA_DECIMALS = 4;

    /** The length of a direction's unit vector. Whole numbers add up the same in any order, and doubles do not. */
    private static final double VECTOR_LENGTH = 1e11;

    private final Channel channel;
    private long count;
    private BigDecimal min;
    private long minTime;
    private BigDecimal max;
    private long maxTime;
    private BigDecimal sum;

    /** Kept only for raw analog values, so that their mean can be scaled later by a quadratic equation. */
    private @Nullable BigDecimal sumOfSquares;

    /** The sum of a direction's unit vectors. */
    private long east;

    private long north;

    /** The statistics of equal values, of which the first has this time. */
    ChannelStatistics(Channel channel, BigDecimal value, long count, long time) {
        this.channel = channel;
        this.count = count;
        this.min = value;
        this.max = value;
        this.minTime = time;
        this.maxTime = time;
        this.sum = count == 1 ? value : value.multiply(BigDecimal.valueOf(count));
        this.sumOfSquares = channel.origin() == Channel.Origin.ANALOG ? sum.multiply(value) : null;
        if (channel.isDirection()) {
            double angle = Math.toRadians(value.doubleValue());
            this.east = count * Math.round(VECTOR_LENGTH * StrictMath.sin(angle));
            this.north = count * Math.round(VECTOR_LENGTH * StrictMath.cos(angle));
        }
    }

    /** {@code first} is the time of the first row. */
    static ChannelStatistics read(BinaryReader in, Channel channel, long count, long first) {
        ChannelStatistics statistics = new ChannelStatistics(channel, in.decimal(), count, first);
        if (in.oneByte() == 1) {
            statistics.max = in.decimal();
            statistics.minTime = first + in.unsigned();
            statistics.maxTime = first + in.unsigned();
            statistics.sum = in.decimal();
            statistics.sumOfSquares = statistics.sumOfSquares == null ? null : in.decimal();
            statistics.east = channel.isDirection() ? in.number() : 0;
            statistics.north = channel.isDirection() ? in.number() : 0;
        }
        return statistics;
    }

    /** A channel that does not vary, as most bits do not, takes only its value. */
    void write(BinaryWriter out, long first) {
        out.decimal(min).oneByte(varies() ? 1 : 0);
        if (varies()) {
            out.decimal(max).unsigned(minTime - first).unsigned(maxTime - first).decimal(sum);
            if (sumOfSquares != null) {
                out.decimal(sumOfSquares);
            }
            if (channel.isDirection()) {
                out.number(east).number(north);
            }
        }
    }

    Channel channel() {
        return channel;
    }

    long count() {
        return count;
    }

    BigDecimal min() {
        return Decimals.shortest(min);
    }

    Instant minTime() {
        return Micros.toInstant(minTime);
    }

    BigDecimal mean() {
        if (!varies()) {
            return min();
        }
        if (channel.isDirection()) {
            long tenThousandths = Math.round(1e4 * Math.toDegrees(Math.atan2((double) east, (double) north)));
            return Decimals.shortest(BigDecimal.valueOf(Math.floorMod(tenThousandths, 3_600_000), 4));
        }
        return Decimals.shortest(sum.divide(
                BigDecimal.valueOf(count), Math.max(0, sum.scale()) + MEAN_EXTRA_DECIMALS, RoundingMode.HALF_EVEN));
    }

    BigDecimal max() {
        return Decimals.shortest(max);
    }

    Instant maxTime() {
        return Micros.toInstant(maxTime);
    }

    ChannelStatistics add(ChannelStatistics other) {
        int lower = other.min.compareTo(min);
        if (lower < 0 || (lower == 0 && other.minTime < minTime)) {
            min = other.min;
            minTime = other.minTime;
        }
        int higher = other.max.compareTo(max);
        if (higher > 0 || (higher == 0 && other.maxTime < maxTime)) {
            max = other.max;
            maxTime = other.maxTime;
        }
        count += other.count;
        sum = sum.add(other.sum);
        sumOfSquares = sumOfSquares == null || other.sumOfSquares == null ? null : sumOfSquares.add(other.sumOfSquares);
        east += other.east;
        north += other.north;
        return this;
    }

    /**
     * Returns the statistics that scaling each of these raw values would give, or null if those depend on the single
     * values. They do if a parabola's vertex lies among them, or directions are turned across north. {@code first} is the time of the
     * first row.
     */
    @Nullable
    ChannelStatistics scaled(ChannelScaling scaling, long first) {
        Equation equation = scaling.equation(channel);
        if (!scaling.hasEquation(channel)) {
            return this;
        }
        if (!varies() || (equation.a().signum() == 0 && equation.b().signum() == 0)) {
            return new ChannelStatistics(channel, scaling.beforeExclusions(channel, min), count, first);
        }
        BigDecimal total = equation.b().multiply(sum).add(equation.c().multiply(BigDecimal.valueOf(count)));
        if (equation.a().signum() != 0) {
            if (sumOfSquares == null || slopeSign(equation, min) * slopeSign(equation, max) < 0) {
                return null;
            }
            total = total.add(equation.a().multiply(sumOfSquares));
        }
        return channel.isDirection() ? turned(scaling) : with(equation.exact(min), equation.exact(max), total);
    }

    /** Returns a copy in another unit. */
    ChannelStatistics converted(Unit.Conversion conversion) {
        return with(conversion.apply(min, 1), conversion.apply(max, 1), conversion.apply(sum, count));
    }

    private @Nullable ChannelStatistics turned(ChannelScaling scaling) {
        Equation equation = scaling.equation(channel);
        BigDecimal atMin = scaling.beforeExclusions(channel, min);
        BigDecimal atMax = scaling.beforeExclusions(channel, max);
        if (equation.a().signum() != 0
                || equation.b().compareTo(BigDecimal.ONE) != 0
                || atMax.subtract(atMin).compareTo(max.subtract(min)) != 0) {
            return null;
        }
        double angle = Math.toRadians(equation.c().doubleValue());
        ChannelStatistics turned = with(atMin, atMax, sum);
        turned.east = Math.round(east * Math.cos(angle) + north * Math.sin(angle));
        turned.north = Math.round(north * Math.cos(angle) - east * Math.sin(angle));
        return turned;
    }

    private ChannelStatistics with(BigDecimal atMin, BigDecimal atMax, BigDecimal total) {
        boolean falls = atMin.compareTo(atMax) > 0;
        ChannelStatistics changed = new ChannelStatistics(channel, falls ? atMax : atMin, 1, falls ? maxTime : minTime);
        changed.count = count;
        changed.max = falls ? atMin : atMax;
        changed.maxTime = falls ? minTime : maxTime;
        changed.sum = total;
        changed.sumOfSquares = null;
        changed.east = east;
        changed.north = north;
        return changed;
    }

    private boolean varies() {
        return min.compareTo(max) != 0;
    }

    private static int slopeSign(Equation equation, BigDecimal raw) {
        return equation.a().multiply(raw.add(raw)).add(equation.b()).signum();
    }
}

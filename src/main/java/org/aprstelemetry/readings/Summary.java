package org.aprstelemetry.readings;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.Collections;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.aprstelemetry.channels.Channel;
import org.aprstelemetry.codec.Decimals;
import org.aprstelemetry.codec.Telemetry;
import org.aprstelemetry.order.Transmission;
import org.aprstelemetry.platform.database.Micros;

/** The rows of one bucket. */
public final class Summary {

    private final Instant time;
    private final NavigableMap<Channel, Range> ranges = new TreeMap<>();
    private long until;
    private long count;
    private long restarts;
    private long missed;
    private int analogChannels;

    /** How one channel varies. */
    public static final class Range {

        private static final int MEAN_EXTRA_DECIMALS = 4;

        private BigDecimal min;
        private BigDecimal max;
        private BigDecimal sum = BigDecimal.ZERO;
        private long count;

        private Range(BigDecimal first) {
            this.min = first;
            this.max = first;
        }

        private void add(BigDecimal value) {
            min = min.min(value);
            max = max.max(value);
            sum = sum.add(value);
            count++;
        }

        public BigDecimal min() {
            return Decimals.shortest(min);
        }

        public BigDecimal mean() {
            return Decimals.shortest(
                    sum.divide(BigDecimal.valueOf(count), sum.scale() + MEAN_EXTRA_DECIMALS, RoundingMode.HALF_EVEN));
        }

        public BigDecimal max() {
            return Decimals.shortest(max);
        }
    }

    Summary(Instant time) {
        this.time = time;
    }

    void add(Row row) {
        Transmission sent = row.transmission();
        Telemetry telemetry = sent.report().telemetry();
        until = sent.time();
        count++;
        restarts += sent.continuity().restart() ? 1 : 0;
        missed += sent.continuity().missed();
        analogChannels =
                Math.max(analogChannels, telemetry == null ? 0 : telemetry.raw().size());
        row.values()
                .forEach((channel, value) ->
                        ranges.computeIfAbsent(channel, any -> new Range(value)).add(value));
    }

    public Instant time() {
        return time;
    }

    public Instant until() {
        return Micros.toInstant(until);
    }

    public long count() {
        return count;
    }

    public long restarts() {
        return restarts;
    }

    public long missed() {
        return missed;
    }

    /** How many the widest sample was sent with, empty ones included. */
    public int analogChannels() {
        return analogChannels;
    }

    public NavigableMap<Channel, Range> ranges() {
        return Collections.unmodifiableNavigableMap(ranges);
    }
}

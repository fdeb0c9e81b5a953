package org.aprstelemetry.query.reading;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.aprstelemetry.codec.Telemetry;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.channel.Channel;
import org.aprstelemetry.model.order.Transmission;
import org.aprstelemetry.storage.BinaryReader;
import org.aprstelemetry.storage.BinaryWriter;
import org.aprstelemetry.storage.definition.ChannelScaling;
import org.jspecify.annotations.Nullable;

/** Some rows, summed up: those of a bucket, or of a cell of a summary. */
final class RowStatistics {
    private final List<Channel> channels = new ArrayList<>();
    private final List<ChannelStatistics> ranges = new ArrayList<>();
    private long first = Long.MAX_VALUE;
    private long last = Long.MIN_VALUE;
    private long count;
    private long restarts;
    private long missed;
    private long late;
    private long copies;
    private int analogChannels;

    RowStatistics() {}

    /** Raw values can be scaled later. */
    static RowStatistics of(HistoryRow row, boolean raw) {
        Transmission sent = row.transmission();
        Telemetry telemetry = sent.content().telemetry();
        RowStatistics one = new RowStatistics();
        one.first = sent.time();
        one.last = sent.time();
        one.count = 1;
        one.restarts = sent.continuity().restart() ? 1 : 0;
        one.missed = sent.continuity().missed();
        one.late = sent.late() ? 1 : 0;
        one.copies = sent.copies().size();
        one.analogChannels = telemetry == null ? 0 : telemetry.raw().size();
        row.values()
                .forEach((channel, value) -> one.put(channel, ChannelStatistics.of(value, raw && isAnalog(channel))));
        return one;
    }

    /** Reads one of raw values, whose rows all have these channels. */
    static RowStatistics read(BinaryReader in, List<Channel> channels) {
        RowStatistics statistics = new RowStatistics();
        statistics.first = in.number();
        statistics.last = statistics.first + in.number();
        statistics.count = in.number();
        statistics.restarts = in.number();
        statistics.missed = in.number();
        statistics.late = in.number();
        statistics.copies = in.number();
        statistics.analogChannels = (int) in.number();
        channels.forEach(
                channel -> statistics.put(channel, ChannelStatistics.read(in, statistics.count, isAnalog(channel))));
        return statistics;
    }

    Instant time() {
        return Micros.toInstant(first);
    }

    Instant until() {
        return Micros.toInstant(last);
    }

    long count() {
        return count;
    }

    long restarts() {
        return restarts;
    }

    long missed() {
        return missed;
    }

    /** How many the widest sample was sent with, empty ones included. */
    int analogChannels() {
        return analogChannels;
    }

    /** In the order of the catalogue. */
    List<Channel> channels() {
        return Collections.unmodifiableList(channels);
    }

    @Nullable
    ChannelStatistics range(Channel channel) {
        int index = channels.indexOf(channel);
        return index < 0 ? null : ranges.get(index);
    }

    long first() {
        return first;
    }

    /** Uses the other up. */
    RowStatistics add(RowStatistics other) {
        count(other);
        int at = 0;
        for (int i = 0; i < other.channels.size(); i++) {
            Channel channel = other.channels.get(i);
            while (at < channels.size() && channels.get(at).compareTo(channel) < 0) {
                at++;
            }
            if (at < channels.size() && channels.get(at).equals(channel)) {
                ranges.get(at).add(other.ranges.get(i));
            } else {
                channels.add(at, channel);
                ranges.add(at, other.ranges.get(i));
            }
        }
        return this;
    }

    /** The wanted channels of raw values, scaled; or null if only the rows can tell. */
    @Nullable
    RowStatistics scaled(ChannelScaling scaling, Predicate<Channel> wanted) {
        RowStatistics scaled = new RowStatistics();
        scaled.count(this);
        for (int i = 0; i < channels.size(); i++) {
            Channel channel = channels.get(i);
            if (wanted.test(channel)) {
                ChannelStatistics range =
                        isAnalog(channel) ? ranges.get(i).scaled(scaling.equation(channel.index())) : ranges.get(i);
                if (range == null) {
                    return null;
                }
                scaled.put(channel, range);
            }
        }
        return scaled;
    }

    TelemetryTotals totals() {
        BigDecimal share =
                BigDecimal.valueOf(count).divide(BigDecimal.valueOf(count + missed), 4, RoundingMode.HALF_UP);
        return new TelemetryTotals(count, copies, late, restarts, missed, share.doubleValue(), time(), until());
    }

    void write(BinaryWriter out) {
        LongStream.of(first, last - first, count, restarts, missed, late, copies, analogChannels)
                .forEach(out::number);
        ranges.forEach(range -> range.write(out));
    }

    private void count(RowStatistics other) {
        first = Math.min(first, other.first);
        last = Math.max(last, other.last);
        count += other.count;
        restarts += other.restarts;
        missed += other.missed;
        late += other.late;
        copies += other.copies;
        analogChannels = Math.max(analogChannels, other.analogChannels);
    }

    private void put(Channel channel, ChannelStatistics range) {
        channels.add(channel);
        ranges.add(range);
    }

    private static boolean isAnalog(Channel channel) {
        return channel.origin() == Channel.Origin.ANALOG;
    }
}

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

/** The combined statistics of the rows in one bucket of a series, or in one cell of a summary. */
final class RowStatistics {
    private final List<Channel> channels = new ArrayList<>();
    private final List<ChannelStatistics> byChannel = new ArrayList<>();
    private long first = Long.MAX_VALUE;
    private long last = Long.MIN_VALUE;
    private long count;
    private long restarts;
    private long missed;
    private long late;
    private long copies;
    private int analogChannels;

    /** Returns the statistics of one row. Pass {@code raw} if its values are unscaled and will be scaled later. */
    static RowStatistics of(HistoryRow row, boolean raw) {
        Transmission sent = row.transmission();
        Telemetry telemetry = sent.content().telemetry();
        RowStatistics single = new RowStatistics();
        single.first = sent.time();
        single.last = sent.time();
        single.count = 1;
        single.restarts = sent.continuity().restart() ? 1 : 0;
        single.missed = sent.continuity().missed();
        single.late = sent.late() ? 1 : 0;
        single.copies = sent.copies().size();
        single.analogChannels = telemetry == null ? 0 : telemetry.raw().size();
        row.values()
                .forEach(
                        (channel, value) -> single.put(channel, ChannelStatistics.of(value, raw && isAnalog(channel))));
        return single;
    }

    /** Reads stored statistics of raw values. Each of their rows must have had all the given channels. */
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

    /** The largest number of analog channels that any sample was sent with, empty channels included. */
    int analogChannels() {
        return analogChannels;
    }

    /** The channels that have values, in catalogue order. */
    List<Channel> channels() {
        return Collections.unmodifiableList(channels);
    }

    @Nullable
    ChannelStatistics channel(Channel channel) {
        int index = channels.indexOf(channel);
        return index < 0 ? null : byChannel.get(index);
    }

    long firstMicros() {
        return first;
    }

    /** Merges in the other statistics, which must not be used afterwards because their mutable parts are shared. */
    RowStatistics add(RowStatistics other) {
        addCounts(other);
        int index = 0;
        for (int i = 0; i < other.channels.size(); i++) {
            Channel channel = other.channels.get(i);
            while (index < channels.size() && channels.get(index).compareTo(channel) < 0) {
                index++;
            }
            if (index < channels.size() && channels.get(index).equals(channel)) {
                byChannel.get(index).add(other.byChannel.get(i));
            } else {
                channels.add(index, channel);
                byChannel.add(index, other.byChannel.get(i));
            }
        }
        return this;
    }

    /** Scales the wanted channels' raw values. Returns null if that needs the individual rows. */
    @Nullable
    RowStatistics scaled(ChannelScaling scaling, Predicate<Channel> wanted) {
        RowStatistics scaled = new RowStatistics();
        scaled.addCounts(this);
        for (int i = 0; i < channels.size(); i++) {
            Channel channel = channels.get(i);
            if (wanted.test(channel)) {
                ChannelStatistics statistics = isAnalog(channel)
                        ? byChannel.get(i).scaled(scaling.equation(channel.index()))
                        : byChannel.get(i);
                if (statistics == null) {
                    return null;
                }
                scaled.put(channel, statistics);
            }
        }
        return scaled;
    }

    TelemetryTotals totals() {
        BigDecimal heardShare =
                BigDecimal.valueOf(count).divide(BigDecimal.valueOf(count + missed), 4, RoundingMode.HALF_UP);
        return new TelemetryTotals(count, copies, late, restarts, missed, heardShare.doubleValue(), time(), until());
    }

    void write(BinaryWriter out) {
        LongStream.of(first, last - first, count, restarts, missed, late, copies, analogChannels)
                .forEach(out::number);
        byChannel.forEach(statistics -> statistics.write(out));
    }

    void addCounts(RowStatistics other) {
        first = Math.min(first, other.first);
        last = Math.max(last, other.last);
        count += other.count;
        restarts += other.restarts;
        missed += other.missed;
        late += other.late;
        copies += other.copies;
        analogChannels = Math.max(analogChannels, other.analogChannels);
    }

    private void put(Channel channel, ChannelStatistics statistics) {
        channels.add(channel);
        byChannel.add(statistics);
    }

    private static boolean isAnalog(Channel channel) {
        return channel.origin() == Channel.Origin.ANALOG;
    }
}

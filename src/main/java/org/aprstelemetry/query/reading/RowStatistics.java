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
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.channel.Channel;
import org.aprstelemetry.model.order.Transmission;
import org.aprstelemetry.storage.BinaryReader;
import org.aprstelemetry.storage.BinaryWriter;
import org.aprstelemetry.storage.definition.ChannelScaling;
import org.jspecify.annotations.Nullable;

/** The combined statistics of the rows in one bucket of a series, or in one cell of a summary. */
final class RowStatistics {
    /** In catalogue order. */
    private final List<ChannelStatistics> byChannel = new ArrayList<>();

    private long first = Long.MAX_VALUE;
    private long last = Long.MIN_VALUE;
    private long count;
    private long restarts;
    private long missed;
    private long late;
    private long copies;
    private int analogChannels;

    static RowStatistics of(HistoryRow row) {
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
                .forEach((channel, value) ->
                        single.byChannel.add(new ChannelStatistics(channel, value, 1, sent.time())));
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
        channels.forEach(channel ->
                statistics.byChannel.add(ChannelStatistics.read(in, channel, statistics.count, statistics.first)));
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

    /** The statistics of the channels that have values, in catalogue order. */
    List<ChannelStatistics> channels() {
        return Collections.unmodifiableList(byChannel);
    }

    TimeRange range() {
        return new TimeRange(first, last);
    }

    /** Merges in the other statistics, which must not be used afterwards because their mutable parts are shared. */
    RowStatistics add(RowStatistics other) {
        addCounts(other);
        int index = 0;
        for (ChannelStatistics added : other.byChannel) {
            while (index < byChannel.size() && byChannel.get(index).channel().compareTo(added.channel()) < 0) {
                index++;
            }
            if (index < byChannel.size() && byChannel.get(index).channel().equals(added.channel())) {
                byChannel.get(index).add(added);
            } else {
                byChannel.add(index, added);
            }
        }
        return this;
    }

    /** Scales the wanted channels' raw values, and drops the excluded. Returns null if that needs the single rows. */
    @Nullable
    RowStatistics scaled(ChannelScaling scaling, Predicate<Channel> wanted) {
        RowStatistics scaled = new RowStatistics();
        scaled.addCounts(this);
        for (ChannelStatistics raw : byChannel) {
            if (wanted.test(raw.channel())) {
                ChannelStatistics values = raw.scaled(scaling, first);
                if (values == null) {
                    return null;
                }
                if (scaling.corrections().isEmpty()
                        || !scaling.excludesAny(raw.channel(), values.min(), values.max())) {
                    scaled.byChannel.add(values);
                } else if (!scaling.excludesAll(raw.channel(), values.min(), values.max())) {
                    return null;
                }
            }
        }
        return scaled;
    }

    TelemetryTotals totals(boolean counterCounts) {
        BigDecimal heardShare =
                BigDecimal.valueOf(count).divide(BigDecimal.valueOf(count + missed), 4, RoundingMode.HALF_UP);
        return new TelemetryTotals(
                count, copies, late, restarts, missed, heardShare.doubleValue(), counterCounts, time(), until());
    }

    void write(BinaryWriter out) {
        LongStream.of(first, last - first, count, restarts, missed, late, copies, analogChannels)
                .forEach(out::number);
        byChannel.forEach(statistics -> statistics.write(out, first));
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
}

package org.aprstelemetry.query.reading;

import static java.util.stream.Collectors.joining;

import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.aprstelemetry.model.channel.Channel;
import org.aprstelemetry.model.channel.ChannelCatalogue;
import org.aprstelemetry.storage.station.CallsignGroup;
import org.jspecify.annotations.Nullable;

/**
 * The samples of one bucket. Each is scaled by its own equations before they are combined. The figures are in the units
 * of its last sample, and leave out earlier values that cannot be converted to those.
 *
 * @param time the time of its first sample
 * @param until the time of its last sample
 * @param count how many samples it holds
 * @param min each channel's least value; null for a channel that none of them has
 * @param mean each channel's mean
 * @param max each channel's greatest value
 * @param altitudeM the altitudes, in metres
 * @param bitsAny the bits that are 1 in any sample, B1 first
 * @param bitsAll the bits that are 1 in all samples, B1 first
 * @param restarts how often the sequence counter restarted
 * @param missed how many samples were not received, judging by gaps in the sequence counter
 */
@Schema(name = "Bucket")
record SampleBucket(
        Instant time,
        Instant until,
        long count,
        List<@Nullable BigDecimal> min,
        List<@Nullable BigDecimal> mean,
        List<@Nullable BigDecimal> max,
        @Nullable Spread altitudeM,
        @Nullable String bitsAny,
        @Nullable String bitsAll,
        long restarts,
        long missed) {
    /**
     * How a quantity varies in a bucket.
     *
     * @param min the least
     * @param mean the mean
     * @param max the greatest
     */
    record Spread(double min, double mean, double max) {}

    static SampleBucket of(GroupStatistics bucket, CallsignGroup station) {
        RowStatistics samples = bucket.counts();
        Map<AnswerColumns.Column, ChannelStatistics> values = bucket.byColumn(
                new AnswerColumns(station, Map.of(), bucket.newest()),
                station.first().key());
        Function<Channel, @Nullable ChannelStatistics> channels =
                channel -> values.get(AnswerColumns.Column.shared(channel));
        ChannelStatistics altitude = channels.apply(ChannelCatalogue.ALTITUDE);
        return new SampleBucket(
                samples.time(),
                samples.until(),
                samples.count(),
                analog(samples, channels, ChannelStatistics::min),
                analog(samples, channels, ChannelStatistics::mean),
                analog(samples, channels, ChannelStatistics::max),
                altitude == null
                        ? null
                        : new Spread(
                                altitude.min().doubleValue(),
                                Math.rint(altitude.mean().doubleValue() * 1e4) / 1e4,
                                altitude.max().doubleValue()),
                bits(channels, ChannelStatistics::max),
                bits(channels, ChannelStatistics::min),
                samples.restarts(),
                samples.missed());
    }

    private static List<@Nullable BigDecimal> analog(
            RowStatistics samples,
            Function<Channel, @Nullable ChannelStatistics> channels,
            Function<ChannelStatistics, BigDecimal> getter) {
        List<@Nullable BigDecimal> values = new ArrayList<>();
        for (Channel channel : ChannelCatalogue.ANALOG.subList(0, samples.analogChannels())) {
            ChannelStatistics statistics = channels.apply(channel);
            values.add(statistics == null ? null : getter.apply(statistics));
        }
        return values;
    }

    /** A bit that a correction leaves out of all the samples is written as 0. */
    private static @Nullable String bits(
            Function<Channel, @Nullable ChannelStatistics> channels, Function<ChannelStatistics, BigDecimal> getter) {
        return ChannelCatalogue.BITS.stream().map(channels).allMatch(Objects::isNull)
                ? null
                : ChannelCatalogue.BITS.stream()
                        .map(channels)
                        .map(statistics -> statistics == null
                                ? "0"
                                : getter.apply(statistics).toString())
                        .collect(joining());
    }
}

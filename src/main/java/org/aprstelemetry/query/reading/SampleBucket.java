package org.aprstelemetry.query.reading;

import static java.util.stream.Collectors.joining;

import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.aprstelemetry.model.channel.Channel;
import org.aprstelemetry.model.channel.ChannelCatalogue;
import org.jspecify.annotations.Nullable;

/**
 * The samples of one bucket. Each is scaled by its own equations before they are combined.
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

    static SampleBucket of(RowStatistics samples) {
        ChannelStatistics altitude = samples.channel(ChannelCatalogue.ALTITUDE);
        return new SampleBucket(
                samples.time(),
                samples.until(),
                samples.count(),
                analog(samples, ChannelStatistics::min),
                analog(samples, ChannelStatistics::mean),
                analog(samples, ChannelStatistics::max),
                altitude == null
                        ? null
                        : new Spread(
                                altitude.min().doubleValue(),
                                Math.rint(altitude.mean().doubleValue() * 1e4) / 1e4,
                                altitude.max().doubleValue()),
                bits(samples, ChannelStatistics::max),
                bits(samples, ChannelStatistics::min),
                samples.restarts(),
                samples.missed());
    }

    private static List<@Nullable BigDecimal> analog(
            RowStatistics samples, Function<ChannelStatistics, BigDecimal> getter) {
        List<@Nullable BigDecimal> values = new ArrayList<>();
        for (Channel channel : ChannelCatalogue.ANALOG.subList(0, samples.analogChannels())) {
            ChannelStatistics statistics = samples.channel(channel);
            values.add(statistics == null ? null : getter.apply(statistics));
        }
        return values;
    }

    private static @Nullable String bits(RowStatistics samples, Function<ChannelStatistics, BigDecimal> getter) {
        String digits = ChannelCatalogue.BITS.stream()
                .flatMap(bit -> Stream.ofNullable(samples.channel(bit)))
                .map(statistics -> getter.apply(statistics).toString())
                .collect(joining());
        return digits.isEmpty() ? null : digits;
    }
}

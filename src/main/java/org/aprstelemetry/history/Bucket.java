package org.aprstelemetry.transmissions;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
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
 * @param restarts how often the counter started again
 * @param missed how many of the counter's usual steps nobody heard
 */
public record Bucket(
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
    public record Spread(double min, double mean, double max) {}
}

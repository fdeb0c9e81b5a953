package org.aprstelemetry.query.reading;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.aprstelemetry.storage.definition.ChannelLabel;
import org.jspecify.annotations.Nullable;

/**
 * What a station measured, in buckets of equal length, for a chart.
 *
 * @param station the station's name
 * @param channels the channels that these buckets have or that were requested, labelled as of the newest row
 * @param bucketSeconds the length of a bucket
 * @param buckets the buckets that hold rows, oldest first
 */
record ReadingSeries(
        String station,
        List<ChannelLabel> channels,
        @Nullable BigDecimal bucketSeconds,
        List<ReadingBucket> buckets) {

    /**
     * The rows of one bucket.
     *
     * @param time the time of its first row
     * @param until the time of its last row
     * @param count how many rows it holds
     * @param min each channel's least value, by its key
     * @param mean each channel's mean; for a direction, the arithmetic mean of the degrees
     * @param max each channel's greatest value
     * @param restarts how often the telemetry sequence counter restarted
     * @param missed how many samples were not received, judging by gaps in the sequence counter
     */
    record ReadingBucket(
            Instant time,
            Instant until,
            long count,
            Map<String, BigDecimal> min,
            Map<String, BigDecimal> mean,
            Map<String, BigDecimal> max,
            long restarts,
            long missed) {

        static ReadingBucket of(RowStatistics rows) {
            return new ReadingBucket(
                    rows.time(),
                    rows.until(),
                    rows.count(),
                    byKey(rows, ChannelStatistics::min),
                    byKey(rows, ChannelStatistics::mean),
                    byKey(rows, ChannelStatistics::max),
                    rows.restarts(),
                    rows.missed());
        }

        private static Map<String, BigDecimal> byKey(
                RowStatistics rows, Function<ChannelStatistics, BigDecimal> getter) {
            Map<String, BigDecimal> values = new LinkedHashMap<>();
            rows.channels()
                    .forEach(channel -> values.put(channel.key(), getter.apply(requireNonNull(rows.channel(channel)))));
            return values;
        }
    }
}

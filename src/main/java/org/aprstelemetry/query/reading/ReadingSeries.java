package org.aprstelemetry.query.reading;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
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
 * @param trackers each tracker's own series, in the same buckets; only with the parameter "with"
 */
record ReadingSeries(
        String station,
        List<ChannelLabel> channels,
        @Nullable BigDecimal bucketSeconds,
        List<ReadingBucket> buckets,
        @Nullable List<ReadingSeries> trackers) {
    ReadingSeries with(List<ReadingSeries> ofEachTracker) {
        return new ReadingSeries(station, channels, bucketSeconds, buckets, ofEachTracker);
    }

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

        /** Combines the trackers' statistics of one bucket, which are given by the trackers' keys. */
        static ReadingBucket of(Map<String, RowStatistics> parts, TrackerColumns columns) {
            RowStatistics rows = new RowStatistics();
            SortedMap<TrackerColumns.Column, ChannelStatistics> values = new TreeMap<>();
            parts.forEach((tracker, part) -> {
                rows.addCounts(part);
                part.channels()
                        .forEach(channel -> values.merge(
                                columns.of(tracker, channel),
                                requireNonNull(part.channel(channel)).copy(),
                                ChannelStatistics::add));
            });
            return new ReadingBucket(
                    rows.time(),
                    rows.until(),
                    rows.count(),
                    byKey(values, ChannelStatistics::min),
                    byKey(values, ChannelStatistics::mean),
                    byKey(values, ChannelStatistics::max),
                    rows.restarts(),
                    rows.missed());
        }

        private static Map<String, BigDecimal> byKey(
                Map<TrackerColumns.Column, ChannelStatistics> statistics,
                Function<ChannelStatistics, BigDecimal> getter) {
            Map<String, BigDecimal> values = new LinkedHashMap<>();
            statistics.forEach((column, each) -> values.put(column.key(), getter.apply(each)));
            return values;
        }
    }
}

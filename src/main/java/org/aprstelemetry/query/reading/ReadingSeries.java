package org.aprstelemetry.query.reading;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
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
    /** Combines the buckets of some trackers, which are given by the trackers' keys. */
    static ReadingSeries of(RowSelection selection, AnswerColumns columns, Map<String, SeriesBuckets> byTracker) {
        SortedSet<Long> numbers = new TreeSet<>();
        byTracker.values().forEach(buckets -> numbers.addAll(buckets.byNumber().keySet()));
        Set<AnswerColumns.Column> present = new HashSet<>();
        List<ReadingBucket> merged = new ArrayList<>();
        for (long number : numbers) {
            RowStatistics counts = new RowStatistics();
            SortedMap<AnswerColumns.Column, ChannelStatistics> values = new TreeMap<>();
            byTracker.forEach((tracker, buckets) -> {
                GroupStatistics part = buckets.byNumber().get(number);
                if (part != null) {
                    counts.addCounts(part.counts());
                    part.addTo(values, columns, tracker);
                }
            });
            present.addAll(values.keySet());
            merged.add(ReadingBucket.of(counts, values));
        }
        return new ReadingSeries(
                selection.trackers().name(),
                columns.labels(selection.requested(), present.stream()),
                merged.isEmpty() ? null : byTracker.values().iterator().next().seconds(),
                merged,
                null);
    }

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
     * @param mean each channel's mean; for a wind direction, that of unit vectors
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

        static ReadingBucket of(RowStatistics rows, SortedMap<AnswerColumns.Column, ChannelStatistics> values) {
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
                Map<AnswerColumns.Column, ChannelStatistics> statistics,
                Function<ChannelStatistics, BigDecimal> getter) {
            Map<String, BigDecimal> values = new LinkedHashMap<>();
            statistics.forEach((column, each) -> values.put(column.key(), getter.apply(each)));
            return values;
        }
    }
}

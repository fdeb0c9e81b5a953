package org.aprstelemetry.query.reading;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import org.aprstelemetry.codec.Decimals;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.storage.definition.ChannelScaling;
import org.aprstelemetry.storage.summary.TimeBlock;

/** Row statistics in time buckets of equal length. Each row is scaled by its own equations before it is added. */
final class SeriesBuckets implements RowGroups {
    static final int MAX_POINTS = 10_000;

    private final TimeRange extent;
    private final long from;
    private final long width;
    private final long cellLength;
    private final int points;
    private final SortedMap<Long, GroupStatistics> filled = new TreeMap<>();

    /** Each bucket is a whole number of cells long, and the cells are aligned to the Unix epoch. */
    private SeriesBuckets(TimeRange extent, int points, long cellLength) {
        this.extent = extent;
        this.points = points;
        this.cellLength = cellLength;
        this.from = extent.fromMicros() & -cellLength;
        this.width = ((extent.toMicros() - from) / cellLength / points + 1) * cellLength;
    }

    /** Creates buckets of which the first starts exactly at the first row. */
    static SeriesBuckets fromFirstRow(TimeRange extent, int points) {
        return new SeriesBuckets(extent, points, 1);
    }

    /** Aligns buckets to summary cells. With two or more cells each, at least two thirds of the points are used. */
    static SeriesBuckets alignedToSummaries(TimeRange extent, int points) {

        long blockLength = TimeBlock.lengthUpTo(extent.length() / points / 2 * ReadingSummariser.CELLS);
        return new SeriesBuckets(extent, points, blockLength / ReadingSummariser.CELLS);
    }

    /** The time range from the first row to the last. */
    TimeRange extent() {
        return extent;
    }

    /** The length of a bucket in seconds. */
    BigDecimal seconds() {
        return Decimals.shortest(BigDecimal.valueOf(width, 6));
    }

    /** The buckets that hold rows, by their numbers from the oldest on. */
    SortedMap<Long, GroupStatistics> byNumber() {
        return Collections.unmodifiableSortedMap(filled);
    }

    long cellLength() {
        return cellLength;
    }

    @Override
    public boolean isInOne(TimeRange range) {
        return numberOf(range.fromMicros()) == numberOf(range.toMicros());
    }

    @Override
    public void add(ChannelScaling scaling, RowStatistics rows) {
        filled.computeIfAbsent(numberOf(rows.range().fromMicros()), any -> new GroupStatistics())
                .add(scaling, rows);
    }

    /** A row that was stored after the extent was read may lie outside it, and goes into the first or last bucket. */
    private long numberOf(long time) {
        return Math.max(0, Math.min(points - 1, (time - from) / width));
    }
}

package org.aprstelemetry.query.reading;

import java.math.BigDecimal;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.aprstelemetry.codec.Decimals;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.storage.summary.TimeBlock;
import org.jspecify.annotations.Nullable;

/** Rows summed up over equal lengths of time. Each is scaled by its own equations before they are combined. */
final class SeriesBuckets {
    static final int MOST = 10_000;

    private final TimeRange extent;
    private final long from;
    private final long width;
    private final long cell;
    private final int points;
    private final SortedMap<Long, RowStatistics> filled = new TreeMap<>();

    /** Each bucket is a whole number of cells, which are counted from 1970. */
    private SeriesBuckets(TimeRange extent, int points, long cell) {
        this.extent = extent;
        this.points = points;
        this.cell = cell;
        this.from = extent.fromMicros() & -cell;
        this.width = ((extent.toMicros() - from) / cell / points + 1) * cell;
    }

    /** The first begins with the first row. */
    static SeriesBuckets even(TimeRange extent, int points) {
        return new SeriesBuckets(extent, points, 1);
    }

    /** Buckets that summaries fit into. With two cells or more in each, two thirds of the points are used at least. */
    static SeriesBuckets onGrid(TimeRange extent, int points) {

        return new SeriesBuckets(
                extent,
                points,
                TimeBlock.lengthUpTo(extent.length() / points / 2 * ReadingSummariser.CELLS) / ReadingSummariser.CELLS);
    }

    /** From the first row to the last. */
    TimeRange extent() {
        return extent;
    }

    /** The length of each, unless there is none. */
    @Nullable
    BigDecimal seconds() {
        return filled.isEmpty() ? null : Decimals.shortest(BigDecimal.valueOf(width, 6));
    }

    /** Those that hold rows, oldest first. */
    Stream<RowStatistics> stream() {
        return filled.values().stream();
    }

    long cell() {
        return cell;
    }

    /** A row that was stored since the extent was read joins the bucket at that end. */
    void add(RowStatistics rows) {
        filled.merge(Math.max(0, Math.min(points - 1, (rows.first() - from) / width)), rows, RowStatistics::add);
    }
}

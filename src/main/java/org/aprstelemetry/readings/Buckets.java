package org.aprstelemetry.readings;

import java.math.BigDecimal;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.aprstelemetry.codec.Decimals;
import org.aprstelemetry.platform.database.Micros;
import org.aprstelemetry.platform.web.TimeRange;
import org.jspecify.annotations.Nullable;

/** Rows summed up over equal lengths of time. Each is scaled by its own equations before they are combined. */
public final class Buckets {

    public static final int MOST = 10_000;

    private final TimeRange extent;
    private final long from;
    private final long width;
    private final SortedMap<Long, Summary> filled = new TreeMap<>();

    Buckets(TimeRange extent, int points) {
        this.extent = extent;
        this.from = Micros.of(extent.from());
        this.width = (Micros.of(extent.to()) - from) / points + 1;
    }

    /** Takes the rows in transmit order. */
    void add(Row row) {
        filled.computeIfAbsent((row.transmission().time() - from) / width, index -> new Summary(row.time()))
                .add(row);
    }

    /** From the first row to the last. */
    public TimeRange extent() {
        return extent;
    }

    /** The length of each, unless there is none. */
    public @Nullable BigDecimal seconds() {
        return filled.isEmpty() ? null : Decimals.shortest(BigDecimal.valueOf(width, 6));
    }

    /** Those that hold rows, oldest first. */
    public Stream<Summary> stream() {
        return filled.values().stream();
    }
}

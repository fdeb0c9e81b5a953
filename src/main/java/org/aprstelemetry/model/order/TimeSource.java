package org.aprstelemetry.model.order;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where the receive time of a reception came from, which tells how far it can be trusted. */
public enum TimeSource {
    /** The time was recorded by a live feed or in a log. */
    REAL,
    /** The time was estimated on import, from a given date and the packets' timestamps or counters. */
    ASSIGNED,
    /** The line had no time. The stored time is usually that of the import, and only gives the order of the lines. */
    ABSENT;

    private static final List<TimeSource> BY_CODE = List.of(REAL, ASSIGNED, ABSENT);

    public static TimeSource of(int code) {
        return BY_CODE.get(code);
    }

    /** The code that is stored in the database. {@link #REAL} is stored as null, which is read back as 0. */
    public @Nullable Integer code() {
        return this == REAL ? null : BY_CODE.indexOf(this);
    }

    /** What follows a time in an exported log, so that an import trusts it no more than before. */
    public String mark() {
        return switch (this) {
            case REAL -> "";
            case ASSIGNED -> " (estimated)";
            case ABSENT -> " (order only)";
        };
    }
}

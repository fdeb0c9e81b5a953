package org.aprstelemetry.model.order;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the time of a reception is worth.  */
public enum TimeSource {
    /** A feed or a log gave it. */
    REAL,
    /** An import worked it out from a date, and from stamps or counters. */
    ASSIGNED,
    /** It is the moment of import, and tells only the order of the lines. */
    ABSENT;

    private static final List<TimeSource> BY_CODE = List.of(REAL, ASSIGNED, ABSENT);

    public static TimeSource of(int code) {
        return BY_CODE.get(code);
    }

    /** The number by which it is stored. A real time has none, which is read as 0. */
    public @Nullable Integer code() {
        return this == REAL ? null : BY_CODE.indexOf(this);
    }
}

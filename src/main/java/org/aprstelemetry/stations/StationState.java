package org.aprstelemetry.stations;

import org.jspecify.annotations.Nullable;

/** What a writer needs to know of a stored station. Times are microseconds since 1970, or {@link #NEVER}. */
public record StationState(
        long lastHeard,
        long revision,
        long positionTime,
        long statusTime,
        long weatherTime,
        @Nullable Double latitude,
        @Nullable Double longitude) {
    public static final long NEVER = Long.MIN_VALUE;

    static final StationState UNKNOWN = new StationState(NEVER, 0, NEVER, NEVER, NEVER, null, null);
}

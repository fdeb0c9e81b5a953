package org.aprstelemetry.notification.stream;

import java.util.Set;
import org.aprstelemetry.model.BoundingBox;
import org.aprstelemetry.notification.StationPatterns;
import org.jspecify.annotations.Nullable;

/**
 * The events that a client wants. If both stations and a bounding box are given, an event must match both.
 * @param events the names of the events
 * @param stations the stations that the events may be about
 */
record StreamFilter(
        Set<EventName> events,
        StationPatterns stations,
        @Nullable BoundingBox box) {
    /** The totals take a query for each station, so they are only for a client that follows a few. */
    private static final int MAX_STATIONS_WITH_TOTALS = 10;

    boolean matches(EventName event, String key, double latitude, double longitude) {
        return events.contains(event) && stations.matches(key) && (box == null || box.contains(latitude, longitude));
    }

    boolean mayWantSummaryOf(String key) {
        return events.contains(EventName.STATION) && stations.matches(key);
    }

    boolean wantsTotalsOf(String key) {
        return mayWantSummaryOf(key)
                && stations.keys().contains(key)
                && stations.keys().size() <= MAX_STATIONS_WITH_TOTALS;
    }
}

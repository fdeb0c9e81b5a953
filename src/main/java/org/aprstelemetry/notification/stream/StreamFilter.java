package org.aprstelemetry.notification.stream;

import java.util.Set;
import org.aprstelemetry.storage.station.StationFilter;

/**
 * The events that a client wants.
 * @param events the names of the events
 * @param stations the stations that the events may be about
 */
record StreamFilter(Set<EventName> events, StationFilter stations) {
    /** The totals take a query for each station, so they are only for a client that follows a few. */
    private static final int MAX_STATIONS_WITH_TOTALS = 10;

    boolean matches(EventName event, String key, StationPlace place) {
        return events.contains(event) && stations.matches(key, place.symbol(), place.latitude(), place.longitude());
    }

    boolean mayWantSummaryOf(String key) {
        return events.contains(EventName.STATION) && stations.names().matches(key);
    }

    boolean wantsTotalsOf(String key) {
        return mayWantSummaryOf(key)
                && stations.names().keys().contains(key)
                && stations.names().keys().size() <= MAX_STATIONS_WITH_TOTALS;
    }
}

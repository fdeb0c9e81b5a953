package org.aprstelemetry.storage.transmission;

import org.aprstelemetry.model.order.Delays;
import org.aprstelemetry.storage.station.StationState;

/**
 * Asks for the stored transmissions that a window of receptions depends on or can change.
 *
 * @param station the station's state, which bounds the times of its stored rows
 * @param from the window's earliest arrival time
 * @param to the window's latest arrival time
 * @param readBackTo the result goes back at least to this time
 */
public record NeighbourQuery(StationState station, long from, long to, long readBackTo) {
    /** The earliest time that the result can include, apart from the margin of telemetry samples. */
    long earliestWithoutMargin() {
        return Math.min(readBackTo, from - Delays.MAX_DELAY);
    }

    /** Whether any stored row can match. For most stations in a new log none can, so the query is skipped. */
    boolean mayMatchRows() {
        return station.wasHeard() && (station.hasTelemetry() || wasHeardNearby());
    }

    /** Whether the station may have rows around the window. Otherwise only the margin of samples is looked up. */
    boolean wasHeardNearby() {
        return station.lastHeard() >= earliestWithoutMargin() && station.earliest() <= to;
    }
}

package org.aprstelemetry.storage.transmission;

import org.aprstelemetry.model.order.Delays;
import org.aprstelemetry.storage.station.StationState;

/**
 * Asks for the stored transmissions that a stretch of receptions bears on, and that bear on it.
 *
 * @param station as it is stored
 * @param from the stretch's earliest arrival
 * @param to its latest
 * @param deepest a time that the answer goes back to in any case
 */
public record NeighbourQuery(StationState station, long from, long to, long deepest) {
    /** Only the margin of samples goes further back. */
    long nearest() {
        return Math.min(deepest, from - Delays.MAX_DELAY);
    }

    /** Most stations of a new log have nothing stored that is worth a look. */
    boolean mayHoldAny() {
        return station.wasHeard()
                && (station.hasTelemetry()
                        || (station.lastHeard() >= from - Delays.MAX_DELAY && station.earliest() <= to));
    }
}

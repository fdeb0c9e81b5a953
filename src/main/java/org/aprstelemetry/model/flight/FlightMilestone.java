package org.aprstelemetry.model.flight;

import org.aprstelemetry.model.EnumSpelling;

/** A flight's launch, burst or landing, which users can be notified of. */
public record FlightMilestone(Kind kind, Flight.Waypoint at) {

    /** The constants are in chronological order. */
    public enum Kind {
        LAUNCH,
        BURST,
        LANDING;

        @Override
        public String toString() {
            return EnumSpelling.of(this);
        }
    }
}

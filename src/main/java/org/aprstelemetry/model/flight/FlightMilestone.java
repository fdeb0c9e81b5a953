package org.aprstelemetry.model.flight;

import org.aprstelemetry.model.EnumSpelling;

/** A moment of a flight that people want to be told of. */
public record FlightMilestone(Kind kind, Flight.Waypoint at) {

    /** In the order that they happen. */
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

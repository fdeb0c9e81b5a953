package org.aprstelemetry.model.flight;

import java.util.Locale;

/** A moment of a flight that people want to be told of. */
public record FlightMilestone(Kind kind, Flight.Waypoint at) {

    /** In the order that they happen. */
    public enum Kind {
        LAUNCH,
        BURST,
        LANDING;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}

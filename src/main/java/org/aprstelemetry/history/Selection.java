package org.aprstelemetry.history;

import java.util.Locale;
import org.aprstelemetry.definitions.Timeline;
import org.aprstelemetry.platform.web.TimeRange;
import org.aprstelemetry.stations.Station;

/** Which of a station's samples a query asks for, and the definitions that scale them. */
record Selection(Station station, TimeRange range, Timeline timeline) {
    /** The choices of the {@code definitions} parameter. */
    enum Applied {
        IN_FORCE,
        LATEST;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}

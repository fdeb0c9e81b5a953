package org.aprstelemetry.history;

import java.util.Locale;
import org.aprstelemetry.definitions.Definitions;
import org.aprstelemetry.definitions.Timeline;
import org.aprstelemetry.platform.web.TimeRange;
import org.aprstelemetry.stations.Station;

/** Which of a station's samples a query asks for, and which definitions scale them. */
record Selection(Station station, TimeRange range, Applied applied) {
    /** The definitions for those of the samples that lie in this part of the range. */
    Timeline timeline(Definitions definitions, TimeRange part) {
        return definitions.of(station.key(), applied == Applied.LATEST ? TimeRange.END : part);
    }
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

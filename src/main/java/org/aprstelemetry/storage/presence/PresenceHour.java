package org.aprstelemetry.storage.presence;

import java.util.List;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.map.MapPosition;
import org.aprstelemetry.model.map.Sighting;
import org.jspecify.annotations.Nullable;

/**
 * A row of the table {@code presence}.
 *
 * @param hour since 1970
 * @param sightings in order; the first may be carried over from an earlier hour
 */
record PresenceHour(String key, int hour, List<Sighting> sightings) {

    static int hourOf(long micros) {
        return (int) Math.floorDiv(micros, Micros.HOUR);
    }

    static long startOf(int hour) {
        return hour * Micros.HOUR;
    }

    /** The last position or kill before this hour. */
    @Nullable
    Sighting carried() {
        return sightings.get(0).time() < startOf(hour) ? sightings.get(0) : null;
    }

    List<Sighting> own() {
        return carried() == null ? sightings : sightings.subList(1, sightings.size());
    }

    /** What the next row carries over. */
    @Nullable
    Sighting lastTransmitted() {
        for (int i = sightings.size() - 1; i >= 0; i--) {
            if (sightings.get(i).isTransmitted()) {
                return sightings.get(i).carriedOver();
            }
        }
        return null;
    }

    @Nullable
    Integer cell() {
        Integer found = null;
        for (Sighting sighting : sightings) {
            MapPosition at = sighting.position();
            if (at != null) {
                int cell = GridCells.of(at.latitude(), at.longitude());
                found = found == null || found == cell ? cell : GridCells.SEVERAL;
            }
        }
        return found;
    }

    boolean moves() {
        MapPosition first = null;
        for (Sighting sighting : sightings) {
            MapPosition at = sighting.position();
            first = first == null ? at : first;
            if (at != null && first != null && !at.isAt(first)) {
                return true;
            }
        }
        return false;
    }
}

package org.aprstelemetry.storage.presence;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.map.Sighting;
import org.aprstelemetry.storage.station.LatestPacket;
import org.aprstelemetry.storage.station.StationAttribute;
import org.aprstelemetry.storage.station.StationState;
import org.jspecify.annotations.Nullable;

/**
 * A change to one station's sightings. Adding one that is there already changes nothing.
 *
 * @param stored the station as it was when its rows were last written
 * @param span covers every sighting that is removed or added
 */
public record PresenceChange(StationState stored, TimeRange span, Predicate<Sighting> isRemoved, List<Sighting> added) {

    String key() {
        return stored.key();
    }

    /**
     * After its last stored hour, a station's latest state tells what is carried over, which saves an import from reading
     * a row for each station. That state has no packet for a kill, nor for a position whose packet had been deleted.
     */
    boolean needsStoredRows() {
        LatestPacket position = stored.latest().get(StationAttribute.POSITION);
        return stored.wasHeard()
                && (PresenceHour.hourOf(span.fromMicros()) <= PresenceHour.hourOf(stored.lastHeard())
                        || stored.isKilled()
                        || (position != null && position.packet() == null));
    }

    /** Takes the stored rows of the span and one on either side, and returns the rows that replace them. */
    List<PresenceHour> applyTo(List<PresenceHour> before) {
        List<Sighting> all = new ArrayList<>(added);
        for (PresenceHour row : before) {
            row.own().stream().filter(isRemoved.negate()).forEach(all::add);
        }
        all.sort(Sighting.ORDER);

        List<PresenceHour> rows = new ArrayList<>();
        Sighting carried = !needsStoredRows() ? latestPosition() : before.isEmpty() ? null : carriedInto(before.get(0));
        for (int next = 0; next < all.size(); ) {
            int hour = PresenceHour.hourOf(all.get(next).time());
            List<Sighting> sightings = new ArrayList<>(carried == null ? List.of() : List.of(carried));
            for (; next < all.size() && PresenceHour.hourOf(all.get(next).time()) == hour; next++) {
                if (next == 0 || Sighting.ORDER.compare(all.get(next - 1), all.get(next)) != 0) {
                    sightings.add(all.get(next));
                }
            }
            PresenceHour row = new PresenceHour(key(), hour, sightings);
            rows.add(row);
            carried = row.lastTransmitted();
        }
        return rows;
    }

    private @Nullable Sighting latestPosition() {
        LatestPacket latest = stored.latest().get(StationAttribute.POSITION);
        return latest == null ? null : latest.sighting();
    }

    /** What was carried over from within the span is found again among the span's sightings, unless it was removed. */
    private @Nullable Sighting carriedInto(PresenceHour first) {
        Sighting carried = first.carried();
        return carried != null && carried.time() < PresenceHour.startOf(PresenceHour.hourOf(span.fromMicros()))
                ? carried
                : null;
    }
}

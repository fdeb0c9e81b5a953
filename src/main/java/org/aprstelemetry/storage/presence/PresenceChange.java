package org.aprstelemetry.storage.presence;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.map.Sighting;
import org.jspecify.annotations.Nullable;

/**
 * A change to one station's sightings. Adding one that is there already changes nothing.
 *
 * @param storedUntil no stored row is later than this time; {@code Long.MIN_VALUE} if the station has none
 * @param span covers every sighting that is removed or added
 */
public record PresenceChange(
        String key, long storedUntil, TimeRange span, Predicate<Sighting> isRemoved, List<Sighting> added) {

    /** Takes the stored rows of the span and one on either side, and returns the rows that replace them. */
    List<PresenceHour> applyTo(List<PresenceHour> stored) {
        List<Sighting> all = new ArrayList<>(added);
        for (PresenceHour row : stored) {
            row.own().stream().filter(isRemoved.negate()).forEach(all::add);
        }
        all.sort(Sighting.ORDER);

        List<PresenceHour> rows = new ArrayList<>();
        Sighting carried = stored.isEmpty() ? null : carriedInto(stored.get(0));
        for (int next = 0; next < all.size(); ) {
            int hour = PresenceHour.hourOf(all.get(next).time());
            List<Sighting> sightings = new ArrayList<>(carried == null ? List.of() : List.of(carried));
            for (; next < all.size() && PresenceHour.hourOf(all.get(next).time()) == hour; next++) {
                if (next == 0 || Sighting.ORDER.compare(all.get(next - 1), all.get(next)) != 0) {
                    sightings.add(all.get(next));
                }
            }
            PresenceHour row = new PresenceHour(key, hour, sightings);
            rows.add(row);
            carried = row.lastTransmitted();
        }
        return rows;
    }

    /** What was carried over from within the span is found again among the span's sightings, unless it was removed. */
    private @Nullable Sighting carriedInto(PresenceHour first) {
        Sighting carried = first.carried();
        return carried != null && carried.time() < PresenceHour.startOf(PresenceHour.hourOf(span.fromMicros()))
                ? carried
                : null;
    }
}

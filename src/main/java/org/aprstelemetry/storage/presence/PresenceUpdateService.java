package org.aprstelemetry.storage.presence;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.map.Sighting;
import org.aprstelemetry.model.map.StationPlaces;
import org.aprstelemetry.storage.presence.PresenceRepository.Hours;
import org.aprstelemetry.storage.station.StationState;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Changes the rows of {@code presence}, in the transaction that changes what they are made from. */
@Service
@Transactional(propagation = Propagation.MANDATORY)
public class PresenceUpdateService {

    /** A new position is carried on through so long a run of rows without one at a time. */
    private static final long CARRY_STEP = 10 * Micros.DAY;

    private final PresenceRepository repository;

    PresenceUpdateService(PresenceRepository repository) {
        this.repository = repository;
    }

    /** Takes at most one change for each station. Returns the keys of those that were found in several places. */
    public Set<String> apply(List<PresenceChange> changes) {
        Set<String> inSeveralPlaces = new HashSet<>();
        for (List<PresenceChange> rest = changes; !rest.isEmpty(); ) {
            rest = applyOnce(rest, inSeveralPlaces);
        }
        return inSeveralPlaces;
    }

    /** Removes what was seen of a station in a range, and returns its new state. A replay of the range must follow, which restores what is left there. */
    public StationState clear(StationState station, TimeRange range) {
        TimeRange seconds = new TimeRange(Sighting.wholeSecond(range.fromMicros()), range.toMicros());
        repository.delete(List.of(new Hours(
                station.key(),
                PresenceHour.hourOf(seconds.fromMicros()) + 1,
                PresenceHour.hourOf(seconds.toMicros()) - 1)));
        PresenceChange removal = new PresenceChange(station, seconds, each -> seconds.contains(each.time()), List.of());
        return apply(List.of(removal)).isEmpty() ? station : station.foundInSeveralPlaces();
    }

    /**
     * Deletes the hours after each station's time. Writers rely on there being none after a station was last heard, and a
     * deletion can move that time back past hours whose packets have expired.
     */
    public void deleteAfter(Map<String, Long> lastHeard) {
        repository.delete(lastHeard.entrySet().stream()
                .map(last -> new Hours(last.getKey(), PresenceHour.hourOf(last.getValue()) + 1, Integer.MAX_VALUE))
                .toList());
    }

    public void deleteStations(Collection<String> keys) {
        repository.deleteStations(keys);
    }

    /** Deletes the hours that end by the cutoff. */
    public void expire(Instant cutoff) {
        repository.deleteBefore(PresenceHour.hourOf(Micros.of(cutoff)));
    }

    /** Returns further changes, for the stations whose later rows carry over a position that has just changed. */
    private List<PresenceChange> applyOnce(List<PresenceChange> changes, Set<String> inSeveralPlaces) {
        List<PresenceHour> added = new ArrayList<>();
        List<PresenceHour> changed = new ArrayList<>();
        List<Hours> deleted = new ArrayList<>();
        List<PresenceChange> further = new ArrayList<>();
        Iterator<List<PresenceHour>> storedRows = repository.around(changes).iterator();
        for (PresenceChange change : changes) {
            List<PresenceHour> before = storedRows.next();
            List<PresenceHour> after = change.applyTo(before);
            Map<Integer, PresenceHour> replaced = new HashMap<>();
            before.forEach(row -> replaced.put(row.hour(), row));
            for (PresenceHour row : after) {
                PresenceHour old = replaced.remove(row.hour());
                if (!row.equals(old)) {
                    (old == null ? added : changed).add(row);
                    if (StationPlaces.areSeveral(row.sightings())) {
                        inSeveralPlaces.add(row.key());
                    }
                }
            }
            replaced.keySet().forEach(hour -> deleted.add(new Hours(change.key(), hour, hour)));
            if (changesLaterRows(change, before, after)) {
                long from = PresenceHour.startOf(last(before).hour());
                further.add(new PresenceChange(
                        change.stored(), new TimeRange(from, from + CARRY_STEP), each -> false, List.of()));
            }
        }
        repository.delete(deleted);
        repository.save(added, changed);
        return further;
    }

    private static boolean changesLaterRows(
            PresenceChange change, List<PresenceHour> before, List<PresenceHour> after) {
        return !before.isEmpty()
                && last(before).hour() > PresenceHour.hourOf(change.span().toMicros())
                && !Objects.equals(last(before).lastTransmitted(), last(after).lastTransmitted());
    }

    private static PresenceHour last(List<PresenceHour> rows) {
        return rows.get(rows.size() - 1);
    }
}

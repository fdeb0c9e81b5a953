package org.aprstelemetry.storage.replay;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.map.Sighting;
import org.aprstelemetry.model.order.Arrival;
import org.aprstelemetry.model.order.ArrivalWindow;
import org.aprstelemetry.model.order.Transmission;
import org.aprstelemetry.storage.presence.PresenceChange;
import org.aprstelemetry.storage.station.StationState;
import org.aprstelemetry.storage.transmission.TransmissionChanges;
import org.jspecify.annotations.Nullable;

/** Collects what one window of a replay changes for the map. */
final class PresenceChanges {

    private final ArrivalWindow window;
    private final List<Sighting> added = new ArrayList<>();
    private final Set<Sighting> removed = new TreeSet<>(Sighting.ORDER);
    private Predicate<Sighting> isRemoved = removed::contains;
    private long from = Long.MAX_VALUE;
    private long to = Long.MIN_VALUE;

    /** Starts with the transmissions that changed, and with the receptions whose time of arrival passes the test. */
    PresenceChanges(ReplayWindow replayed, TransmissionChanges changes, LongPredicate isNew) {
        this.window = replayed.arrivals();
        changes.added().forEach(sent -> add(Sighting.of(sent)));
        for (Transmission gone : changes.removed()) {
            Sighting sighting = Sighting.of(gone);
            if (sighting != null) {
                removed.add(sighting);
                cover(sighting.time());
            }
        }
        for (Arrival arrival : window.arrivals()) {
            if (arrival.at() <= window.to() && isNew.test(arrival.at())) {
                add(
                        arrival.content().killed()
                                ? Sighting.heard(
                                        arrival,
                                        replayed.receptionOf(arrival).packet().fix())
                                : Sighting.heard(arrival));
            }
        }
    }

    /**
     * Replaces all the window's positions, for a rebuild or after a deletion. That a station was heard is only taken back
     * for a deleted reception, because an expired one leaves no other trace.
     */
    PresenceChanges replaceAll(List<Transmission> decided) {
        TimeRange range = new TimeRange(window.from(), window.to());
        Set<Long> unheard = window.deleted().keySet().stream()
                .filter(range::contains)
                .map(Sighting::wholeSecond)
                .collect(toSet());
        isRemoved = isRemoved.or(
                each -> each.isTransmitted() ? range.contains(each.time()) : unheard.contains(each.time()));
        cover(Sighting.wholeSecond(window.from()));
        cover(window.to());
        for (Transmission sent : decided) {
            if (range.contains(sent.time()) || range.contains(sent.arrival())) {
                add(Sighting.of(sent));
                add(Sighting.heard(sent.first()));
            }
        }
        return this;
    }

    /** Returns null if nothing changes. The station's rows end when the given state was last heard. */
    @Nullable
    PresenceChange of(StationState stored) {
        return from > to ? null : new PresenceChange(stored, new TimeRange(from, to), isRemoved, added);
    }

    private void add(@Nullable Sighting sighting) {
        if (sighting != null) {
            added.add(sighting);
            cover(sighting.time());
        }
    }

    private void cover(long time) {
        from = Math.min(from, time);
        to = Math.max(to, time);
    }
}

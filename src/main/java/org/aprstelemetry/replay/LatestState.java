package org.aprstelemetry.replay;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.aprstelemetry.order.Spans;
import org.aprstelemetry.order.Transmission;
import org.aprstelemetry.receptions.Reception;
import org.aprstelemetry.stations.Facet;
import org.aprstelemetry.stations.Latest;
import org.aprstelemetry.stations.StationState;
import org.aprstelemetry.transmissions.Changes;
import org.aprstelemetry.transmissions.LastOf;

/** A station's latest state while its transmissions change. What cannot be told from the changes is left in doubt. */
final class LatestState {
    private final Map<Facet, Latest> before;
    private final Map<Facet, Latest> now = new EnumMap<>(Facet.class);

    /** The facets that must be looked up, each with the time since which it is most likely to be found. */
    private final Map<Facet, Long> doubts = new EnumMap<>(Facet.class);

    LatestState(Map<Facet, Latest> before) {
        this.before = before;
        this.now.putAll(before);
    }

    void take(Changes changes, Window window) {
        for (Facet facet : Facet.values()) {
            Latest stored = now.get(facet);
            Transmission newest = null;
            for (Transmission added : changes.added()) {
                if (facet.isIn(added.report()) && (newest == null || Transmission.ORDER.compare(added, newest) > 0)) {
                    newest = added;
                }
            }
            if (newest != null && (stored == null || newest.time() > stored.time())) {
                now.put(facet, Latest.of(newest, window.sent(newest).reception().raw()));
            } else if (stored != null
                    && changes.removed().stream()
                            .anyMatch(gone -> gone.time() == stored.time() && facet.isIn(gone.report()))) {
                drop(facet, stored);
            } else if (newest != null && stored != null && newest.time() == stored.time()) {
                doubts.putIfAbsent(facet, stored.time());
            }
        }
    }

    void drop(Set<Facet> lost) {
        lost.forEach(facet -> drop(facet, requireNonNull(before.get(facet))));
    }

    /** Drops what an older rule made of these receptions. What has outlived its reception stays. */
    void dropCoveredBy(List<Reception> receptions) {
        before.forEach((facet, stored) -> {
            if (receptions.stream()
                    .filter(each -> Math.abs(each.receivedAt() - stored.time()) <= Spans.REACH)
                    .anyMatch(each -> facet == Facet.KILL
                            ? each.packet().killed()
                            : Arrays.equals(each.raw(), stored.packet()))) {
                drop(facet, stored);
            }
        });
    }

    Stream<LastOf> doubts(StationState station) {
        return doubts.entrySet().stream().map(doubt -> new LastOf(station, doubt.getKey(), doubt.getValue()));
    }

    /** Settles a doubt, given the last transmission to have the facet and the receptions of its moment. */
    void settle(Facet facet, Transmission last, List<Reception> beside) {
        Latest stored = now.get(facet);
        Latest was = before.get(facet);
        if (stored == null || last.time() >= stored.time()) {
            byte[] packet = beside.stream()
                    .filter(each -> last.first().isSameAs(each.arrival())
                            && facet.isIn(each.arrival().report()))
                    .map(Reception::raw)
                    .findFirst()
                    .orElse(was != null && was.time() == last.time() ? was.packet() : null);
            now.put(facet, Latest.of(last, packet));
        }
    }

    Map<Facet, Latest> facets() {
        return Collections.unmodifiableMap(now);
    }

    private void drop(Facet facet, Latest stored) {
        now.remove(facet);
        doubts.merge(facet, stored.time() - Spans.REACH, Math::min);
    }
}

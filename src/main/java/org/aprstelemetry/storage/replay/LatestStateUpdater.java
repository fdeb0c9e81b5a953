package org.aprstelemetry.storage.replay;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.aprstelemetry.model.order.Delays;
import org.aprstelemetry.model.order.Transmission;
import org.aprstelemetry.storage.reception.Reception;
import org.aprstelemetry.storage.station.LatestPacket;
import org.aprstelemetry.storage.station.StationAttribute;
import org.aprstelemetry.storage.station.StationState;
import org.aprstelemetry.storage.transmission.LatestQuery;
import org.aprstelemetry.storage.transmission.TransmissionChanges;

/** Updates a station's latest state during a replay, and lists the attributes that need a database lookup. */
final class LatestStateUpdater {
    private final Map<StationAttribute, LatestPacket> before;
    private final Map<StationAttribute, LatestPacket> current = new EnumMap<>(StationAttribute.class);

    /** The attributes that must be looked up, each with the time that the first search goes back to. */
    private final Map<StationAttribute, Long> lookups = new EnumMap<>(StationAttribute.class);

    LatestStateUpdater(Map<StationAttribute, LatestPacket> before) {
        this.before = before;
        this.current.putAll(before);
    }

    void apply(TransmissionChanges changes, ReplayWindow window) {
        for (StationAttribute attribute : StationAttribute.values()) {
            LatestPacket stored = current.get(attribute);
            Transmission newest = null;
            for (Transmission added : changes.added()) {
                if (attribute.isIn(added.content())
                        && (newest == null || Transmission.ORDER.compare(added, newest) > 0)) {
                    newest = added;
                }
            }
            if (newest != null && (stored == null || newest.time() > stored.time())) {
                byte[] packet = window.withReception(newest).reception().raw();
                current.put(attribute, LatestPacket.of(newest, packet));
            } else if (stored != null
                    && changes.removed().stream()
                            .anyMatch(
                                    removed -> removed.time() == stored.time() && attribute.isIn(removed.content()))) {
                drop(attribute, stored);
            } else if (newest != null && stored != null && newest.time() == stored.time()) {
                lookups.putIfAbsent(attribute, stored.time());
            }
        }
    }

    void drop(Set<StationAttribute> lost) {
        lost.forEach(attribute -> drop(attribute, requireNonNull(before.get(attribute))));
    }

    /** Drops each attribute that came from one of these receptions, so that it is derived again. */
    void dropCoveredBy(List<Reception> receptions) {
        before.forEach((attribute, stored) -> {
            if (receptions.stream()
                    .filter(each -> Math.abs(each.receivedAt() - stored.time()) <= Delays.MAX_DELAY)
                    .anyMatch(each -> attribute == StationAttribute.KILL
                            ? each.packet().killed()
                            : Arrays.equals(each.raw(), stored.packet()))) {
                drop(attribute, stored);
            }
        });
    }

    Stream<LatestQuery> lookups(StationState station) {
        return lookups.entrySet().stream().map(lookup -> new LatestQuery(station, lookup.getKey(), lookup.getValue()));
    }

    /** Completes a lookup, given the last transmission with the attribute and the receptions that arrived with it. */
    void resolve(StationAttribute attribute, Transmission last, List<Reception> sameArrival) {
        LatestPacket stored = current.get(attribute);
        LatestPacket previous = before.get(attribute);
        if (stored == null || last.time() >= stored.time()) {
            byte[] packet = sameArrival.stream()
                    .filter(each -> last.first().isSameAs(each.arrival())
                            && attribute.isIn(each.arrival().content()))
                    .map(Reception::raw)
                    .findFirst()
                    .orElse(previous != null && previous.time() == last.time() ? previous.packet() : null);
            current.put(attribute, LatestPacket.of(last, packet));
        }
    }

    Map<StationAttribute, LatestPacket> attributes() {
        return Collections.unmodifiableMap(current);
    }

    private void drop(StationAttribute attribute, LatestPacket stored) {
        current.remove(attribute);
        lookups.merge(attribute, stored.time() - Delays.MAX_DELAY, Math::min);
    }
}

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

/** A station's latest state while its transmissions change. What cannot be told from the changes is left in doubt. */
final class LatestStateUpdater {
    private final Map<StationAttribute, LatestPacket> before;
    private final Map<StationAttribute, LatestPacket> now = new EnumMap<>(StationAttribute.class);

    /** The facets that must be looked up, each with the time since which it is most likely to be found. */
    private final Map<StationAttribute, Long> lookups = new EnumMap<>(StationAttribute.class);

    LatestStateUpdater(Map<StationAttribute, LatestPacket> before) {
        this.before = before;
        this.now.putAll(before);
    }

    void take(TransmissionChanges changes, ReplayWindow window) {
        for (StationAttribute attribute : StationAttribute.values()) {
            LatestPacket stored = now.get(attribute);
            Transmission newest = null;
            for (Transmission added : changes.added()) {
                if (attribute.isIn(added.content())
                        && (newest == null || Transmission.ORDER.compare(added, newest) > 0)) {
                    newest = added;
                }
            }
            if (newest != null && (stored == null || newest.time() > stored.time())) {
                byte[] packet = window.sent(newest).reception().raw();
                now.put(attribute, LatestPacket.of(newest, packet));
            } else if (stored != null
                    && changes.removed().stream()
                            .anyMatch(gone -> gone.time() == stored.time() && attribute.isIn(gone.content()))) {
                drop(attribute, stored);
            } else if (newest != null && stored != null && newest.time() == stored.time()) {
                lookups.putIfAbsent(attribute, stored.time());
            }
        }
    }

    void drop(Set<StationAttribute> lost) {
        lost.forEach(attribute -> drop(attribute, requireNonNull(before.get(attribute))));
    }

    /** Drops what an older rule made of these receptions. What has outlived its reception stays. */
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

    /** Settles a doubt, given the last transmission to have the facet and the receptions of its moment. */
    void settle(StationAttribute attribute, Transmission last, List<Reception> beside) {
        LatestPacket stored = now.get(attribute);
        LatestPacket was = before.get(attribute);
        if (stored == null || last.time() >= stored.time()) {
            byte[] packet = beside.stream()
                    .filter(each -> last.first().isSameAs(each.arrival())
                            && attribute.isIn(each.arrival().content()))
                    .map(Reception::raw)
                    .findFirst()
                    .orElse(was != null && was.time() == last.time() ? was.packet() : null);
            now.put(attribute, LatestPacket.of(last, packet));
        }
    }

    Map<StationAttribute, LatestPacket> attributes() {
        return Collections.unmodifiableMap(now);
    }

    private void drop(StationAttribute attribute, LatestPacket stored) {
        now.remove(attribute);
        lookups.merge(attribute, stored.time() - Delays.MAX_DELAY, Math::min);
    }
}

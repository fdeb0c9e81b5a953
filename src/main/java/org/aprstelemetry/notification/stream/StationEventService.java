package org.aprstelemetry.notification.stream;

import java.time.Duration;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aprstelemetry.codec.Position;
import org.aprstelemetry.query.station.StationSummary;
import org.aprstelemetry.query.station.StationSummaryService;
import org.aprstelemetry.storage.station.Station;
import org.aprstelemetry.storage.station.StationService;
import org.springframework.stereotype.Service;
import tools.jackson.databind.json.JsonMapper;

/** Sends the whole summary of each station that has changed, at most once a second.  */
@Service
final class StationEventService {
    private static final Duration INTERVAL = Duration.ofSeconds(1);
    private static final int STATIONS_AT_ONCE = 500;

    private final StreamClients clients;
    private final StationService stations;
    private final StationSummaryService summaries;
    private final JsonMapper json;
    private final Map<String, StationNotification> changed = new LinkedHashMap<>();
    private long lastSent = System.nanoTime() - INTERVAL.toNanos();

    /** The data of the event for a station that was deleted. */
    private record Forgotten(String station, boolean forgotten) {}

    StationEventService(
            StreamClients clients, StationService stations, StationSummaryService summaries, JsonMapper json) {
        this.clients = clients;
        this.stations = stations;
        this.summaries = summaries;
        this.json = json;
    }

    synchronized void add(StationNotification notification) {
        if (clients.filters().anyMatch(filter -> filter.mayWantSummaryOf(notification.key()))) {
            changed.merge(notification.key(), notification, StationNotification::followedBy);
        }
    }

    synchronized void sendIfDue() {
        if (changed.isEmpty() || System.nanoTime() - lastSent < INTERVAL.toNanos()) {
            return;
        }
        List<StationNotification> due = List.copyOf(changed.values());
        changed.clear();
        for (int from = 0; from < due.size(); from += STATIONS_AT_ONCE) {
            send(due.subList(from, Math.min(due.size(), from + STATIONS_AT_ONCE)));
        }
        lastSent = System.nanoTime();
    }

    private void send(List<StationNotification> due) {
        List<Station> found =
                stations.findAll(due.stream().map(StationNotification::key).toList());
        Iterator<StationSummary> listed = summaries.of(found, null, true).iterator();
        Map<String, StationSummary> byKey = new HashMap<>();
        for (Station station : found) {
            StationSummary summary = listed.next();
            boolean named = clients.filters().anyMatch(filter -> filter.wantsTotalsOf(station.key()));
            byKey.put(station.key(), named ? summaries.withTotals(station) : summary);
        }
        for (StationNotification change : due) {
            StationSummary summary = byKey.get(change.key());
            Position now = summary == null ? null : summary.position();
            if (summary != null || !change.forgottenName().isEmpty()) {
                clients.offer(
                        filter -> filter.matches(EventName.STATION, change.key(), change.place())
                                || (now != null
                                        && filter.matches(EventName.STATION, change.key(), StationPlace.of(now))),
                        () -> EventName.STATION.with(json.writeValueAsString(
                                summary == null ? new Forgotten(change.forgottenName(), true) : summary)));
            }
        }
    }
}

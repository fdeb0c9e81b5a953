package org.aprstelemetry.storage.transmission;

import static java.util.stream.Collectors.toMap;

import java.time.Instant;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.aprstelemetry.model.Direction;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.PagePosition;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.order.Transmission;
import org.aprstelemetry.platform.ServiceProperties;
import org.aprstelemetry.platform.database.ChunkedIterator;
import org.aprstelemetry.storage.station.CallsignGroup;
import org.aprstelemetry.storage.station.Station;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Reads stations' transmissions in the order that they were sent. */
@Service
public final class HistoryService {

    private static final int CHUNK = 2000;

    private final TransmissionRepository repository;
    private final boolean bulkSql;

    HistoryService(TransmissionRepository repository, ServiceProperties settings) {
        this.bulkSql = settings.bulkSql();
        this.repository = repository;
    }

    /** Reads a page for a client, as JPA entities. */
    public List<StationTransmission> page(HistoryQuery query) {
        return transmissions(repository.findPage(query));
    }

    /** Reads the same rows as {@link #page}, for work that may go through a whole history: exports, summaries, flights. */
    public List<StationTransmission> scan(HistoryQuery query) {
        return bulkSql ? transmissions(repository.scan(query)) : page(query);
    }

    /** The transmissions of a range as they are now, read as the iteration goes on. */
    public Iterator<Transmission> all(List<String> keys, RequiredContent required, TimeRange range) {
        return ChunkedIterator.of(
                CHUNK, (@Nullable Transmission last) -> scanAfter(last, keys, required, range, CHUNK));
    }

    /** Whether a range holds at least so many. */
    public boolean holds(CallsignGroup group, RequiredContent required, TimeRange range, int count) {
        return repository.count(group.keys(), required, range.within(group.lifetime()), count) == count;
    }

    /** The first samples of a range, as they are now. */
    public List<Transmission> firstSamples(String key, TimeRange range, int limit) {
        return scanAfter(null, List.of(key), RequiredContent.TELEMETRY, range, limit);
    }

    /** The last sample of each of these stations that has one, by the station's key. */
    public Map<String, Transmission> lastSamples(List<Station> stations) {
        List<Station> sampled = stations.stream().filter(Station::hasTelemetry).toList();
        if (sampled.isEmpty()) {
            return Map.of();
        }
        String[] keys = sampled.stream().map(Station::key).toArray(String[]::new);
        Long[] lastHeard =
                sampled.stream().map(each -> Micros.of(each.lastHeard())).toArray(Long[]::new);
        TimeRange lifetime = new CallsignGroup(sampled).lifetime();
        return repository.lastSamples(keys, lastHeard, lifetime.from(), lifetime.to()).stream()
                .collect(toMap(TransmissionEntity::station, TransmissionEntity::transmission));
    }

    /** When one of these stations was first at one of these heights. */
    public Optional<Instant> firstAt(Set<String> keys, AltitudeBands heights, TimeRange range) {
        Long time = repository.firstAt(keys.toArray(String[]::new), heights.array(), range.from(), range.to());
        return Optional.ofNullable(time).map(Micros::toInstant);
    }

    public Optional<Instant> lastAt(Set<String> keys, AltitudeBands heights, TimeRange range) {
        Long time = repository.lastAt(keys.toArray(String[]::new), heights.array(), range.from(), range.to());
        return Optional.ofNullable(time).map(Micros::toInstant);
    }

    /** Those of these stations that have been above the mountains, each since its own time. */
    public Set<String> recentlyAloft(Map<String, Long> since) {
        return since.isEmpty()
                ? Set.of()
                : Set.copyOf(repository.aloftSince(
                        since.keySet().toArray(String[]::new),
                        since.values().toArray(Long[]::new),
                        AltitudeBands.NONE.others().array(),
                        Micros.toInstant(Collections.min(since.values()))));
    }

    private List<Transmission> scanAfter(
            @Nullable Transmission last, List<String> keys, RequiredContent required, TimeRange range, int limit) {
        Map<String, Long> newestRevisions = keys.stream().collect(toMap(key -> key, key -> Long.MAX_VALUE));
        PagePosition after = last == null ? PagePosition.start(range, Direction.ASC) : HistoryQuery.positionOf(last);
        return scan(new HistoryQuery(newestRevisions, required, range, Direction.ASC, after, limit)).stream()
                .map(StationTransmission::transmission)
                .toList();
    }

    private static List<StationTransmission> transmissions(List<TransmissionEntity> rows) {
        return rows.stream()
                .map(row -> new StationTransmission(row.station(), row.transmission()))
                .toList();
    }
}

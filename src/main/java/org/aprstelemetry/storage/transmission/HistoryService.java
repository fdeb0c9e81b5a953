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
import org.aprstelemetry.platform.database.QueryBudget;
import org.aprstelemetry.storage.station.CallsignGroup;
import org.aprstelemetry.storage.station.Station;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Reads stations' transmissions in the order that they were sent. */
@Service
public final class HistoryService {

    private static final int CHUNK_SIZE = 2000;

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

    /** Reads the same rows as {@link #page} but faster, for long reads such as exports, summaries and flights. */
    public List<StationTransmission> scan(HistoryQuery query) {
        return bulkSql ? transmissions(repository.scan(query)) : page(query);
    }

    /** Returns the last transmission that each query finds, if any. Each query is for one station, newest first. */
    public List<Optional<Transmission>> lastOfEach(RequiredContent required, List<HistoryQuery> queries) {
        return repository.lastOfEach(required, queries).stream()
                .map(found -> found.stream().findAny())
                .toList();
    }

    /** Returns all of a station's transmissions in each of some short ranges, at the newest revision. */
    public List<List<Transmission>> allOfEach(String key, RequiredContent required, List<TimeRange> ranges) {
        List<List<Transmission>> found = repository.allOfEach(key, required, ranges);
        QueryBudget.spend(found.stream().mapToInt(List::size).sum());
        return found;
    }

    /** Iterates over the transmissions of a range at the newest revision, loading them a chunk at a time. */
    public Iterator<Transmission> all(List<String> keys, RequiredContent required, TimeRange range) {
        return ChunkedIterator.of(
                CHUNK_SIZE, (@Nullable Transmission last) -> scanAfter(last, keys, required, range, CHUNK_SIZE));
    }

    /** Whether the range has at least {@code count} transmissions with the required content. */
    public boolean hasAtLeast(CallsignGroup group, RequiredContent required, TimeRange range, int count) {
        return repository.count(group.keys(), required, range.intersect(group.lifetime()), count) == count;
    }

    /** The first telemetry samples of a range, at the newest revision. */
    public List<Transmission> firstSamples(String key, TimeRange range, int limit) {
        return scanAfter(null, List.of(key), RequiredContent.TELEMETRY, range, limit);
    }

    /** The last sample of each of these stations that has one, by the station's key. */
    public Map<String, Transmission> lastSamples(List<Station> stations) {
        List<Station> withTelemetry =
                stations.stream().filter(Station::hasTelemetry).toList();
        if (withTelemetry.isEmpty()) {
            return Map.of();
        }
        String[] keys = withTelemetry.stream().map(Station::key).toArray(String[]::new);
        Long[] lastHeard =
                withTelemetry.stream().map(each -> Micros.of(each.lastHeard())).toArray(Long[]::new);
        TimeRange lifetime = Station.lifetimeOf(withTelemetry);
        return repository.lastSamples(keys, lastHeard, lifetime.from(), lifetime.to()).stream()
                .collect(toMap(TransmissionEntity::station, TransmissionEntity::transmission));
    }

    /** The first time in the range at which any of these stations was in one of the altitude bands. */
    public Optional<Instant> firstAt(Set<String> keys, AltitudeBands bands, TimeRange range) {
        Long time = repository.firstAt(keys.toArray(String[]::new), bands.array(), range.from(), range.to());
        return Optional.ofNullable(time).map(Micros::toInstant);
    }

    public Optional<Instant> lastAt(Set<String> keys, AltitudeBands bands, TimeRange range) {
        Long time = repository.lastAt(keys.toArray(String[]::new), bands.array(), range.from(), range.to());
        return Optional.ofNullable(time).map(Micros::toInstant);
    }

    /** Returns the stations that have been at 3,000 m or higher since the time given for each. */
    public Set<String> recentlyAloft(Map<String, Long> since) {
        return since.isEmpty()
                ? Set.of()
                : Set.copyOf(repository.aloftSince(
                        since.keySet().toArray(String[]::new),
                        since.values().toArray(Long[]::new),
                        AltitudeBands.GROUND.others().array(),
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
        QueryBudget.spend(rows.size());
        return rows.stream()
                .map(row -> new StationTransmission(row.station(), row.transmission()))
                .toList();
    }
}

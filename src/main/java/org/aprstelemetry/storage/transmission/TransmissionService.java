package org.aprstelemetry.storage.transmission;

import static java.util.stream.Collectors.toSet;

import jakarta.persistence.EntityManager;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.order.Delays;
import org.aprstelemetry.model.order.Transmission;
import org.aprstelemetry.platform.database.CopyWriter;
import org.aprstelemetry.platform.database.PartitionService;
import org.aprstelemetry.storage.station.StationState;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Changes the stored transmissions, and reads what a change depends on. */
@Service
@Transactional(propagation = Propagation.MANDATORY)
public class TransmissionService {
    /** How long replaced rows are kept, which is also how long a paging cursor is sure to stay valid. */
    public static final Duration REVISIONS_KEPT = Duration.ofDays(1);

    private final TransmissionRepository repository;
    private final PartitionService partitions;
    private final CopyWriter copy;
    private final EntityManager entities;

    TransmissionService(
            TransmissionRepository repository, PartitionService partitions, CopyWriter copy, EntityManager entities) {
        this.repository = repository;
        this.partitions = partitions;
        this.copy = copy;
        this.entities = entities;
    }

    public List<List<Transmission>> neighbours(List<NeighbourQuery> queries) {
        return repository.neighbours(queries);
    }

    public List<Optional<Transmission>> last(List<LatestQuery> queries) {
        return repository.last(queries).stream()
                .map(found -> found.stream().findFirst())
                .toList();
    }

    public void write(List<StationChanges> revisions) {
        repository.amend(revisions);
        List<TransmissionEntity> added = revisions.stream()
                .flatMap(each ->
                        each.changes().added().stream().map(sent -> new TransmissionEntity(each.station(), sent)))
                .toList();
        partitions.prepare(
                PartitionService.Table.TRANSMISSION,
                PartitionService.months(added.stream().mapToLong(TransmissionEntity::time)));
        if (copy.isNeededFor(added)) {
            repository.copyAll(added);
        } else {
            // A later step may amend these rows by SQL, and JPA must not keep handing out the old values.
            repository.saveAllAndFlush(added).forEach(entities::detach);
        }
    }

    /** Removes the transmissions and copies that arrived in the range, as of the station's current revision. */
    public void removeArrivals(StationState station, TimeRange range) {
        Instant earliest = Micros.toInstant(range.fromMicros() - Delays.MAX_DELAY);
        repository.removeArrivals(station.key(), station.revision(), earliest, range.from(), range.to());
        repository.removeCopies(station.key(), earliest, range.from(), range.to());
    }

    /** When the last of each station's transmissions and copies arrived, or null if it has none. */
    public List<@Nullable Long> lastHeard(List<String> keys) {
        return repository.lastHeard(keys.toArray(String[]::new));
    }

    /** The keys of those stations that have a telemetry sample. */
    public Set<String> withSamples(List<StationState> stations) {
        String[] keys = stations.stream().map(StationState::key).toArray(String[]::new);
        Long[] lastHeard = stations.stream().map(StationState::lastHeard).toArray(Long[]::new);
        TimeRange range = stations.stream()
                .map(StationState::lifetime)
                .reduce(TimeRange::span)
                .orElse(TimeRange.END);
        return repository.lastSamples(keys, lastHeard, range.from(), range.to()).stream()
                .map(TransmissionEntity::station)
                .collect(toSet());
    }

    public void deleteStations(Collection<String> keys) {
        repository.deleteStations(keys);
    }

    /** Deletes the replaced rows that no cursor can need. */
    public void deleteOldRevisions(Instant now) {
        repository.deleteReplacedBefore(now.minus(REVISIONS_KEPT).toEpochMilli());
    }
}

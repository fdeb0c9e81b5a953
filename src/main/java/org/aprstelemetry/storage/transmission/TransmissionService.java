package org.aprstelemetry.storage.transmission;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.order.Delays;
import org.aprstelemetry.model.order.Transmission;
import org.aprstelemetry.storage.station.StationState;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Changes the stored transmissions, and reads what a change depends on. */
@Service
@Transactional(propagation = Propagation.MANDATORY)
public class TransmissionService {
    /** How long replaced rows are kept, and so how long a cursor is sure to hold. */
    public static final Duration REVISIONS_KEPT = Duration.ofDays(1);

    private final TransmissionRepository repository;

    TransmissionService(TransmissionRepository repository) {
        this.repository = repository;
    }

    public List<List<Transmission>> around(List<NeighbourQuery> wanted) {
        return repository.surroundings(wanted);
    }

    public List<Optional<Transmission>> last(List<LatestQuery> wanted) {
        return repository.last(wanted).stream()
                .map(found -> found.stream().findFirst())
                .toList();
    }

    public void write(List<StationChanges> revisions) {
        repository.write(revisions);
    }

    /** Removes, in the station's present revision, the transmissions and copies that arrived in the range. */
    public void withdraw(StationState station, TimeRange range) {
        Instant earliest = Micros.toInstant(range.fromMicros() - Delays.MAX_DELAY);
        repository.withdraw(station.key(), station.revision(), earliest, range.from(), range.to());
        repository.withdrawCopies(station.key(), earliest, range.from(), range.to());
    }

    /** When the last of the station's transmissions and copies arrived, if it has any. */
    public Optional<Long> lastHeard(String key) {
        return Optional.ofNullable(repository.lastHeard(key));
    }

    public boolean hasSamples(StationState station) {
        return !repository
                .lastSamples(
                        new String[] {station.key()},
                        new Long[] {station.lastHeard()},
                        station.lifetime().from(),
                        station.lifetime().to())
                .isEmpty();
    }

    public void forget(String key) {
        repository.forget(key);
    }

    /** Deletes the replaced rows that no cursor can need. */
    public void deleteOldRevisions() {
        repository.deleteReplacedBefore(Instant.now().minus(REVISIONS_KEPT).toEpochMilli());
    }
}

package org.aprstelemetry.storage.definition;

import java.time.Instant;
import java.util.Collection;
import java.util.List;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.storage.reception.StationBatch;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Changes the definitions that were heard on air. */
@Service
@Transactional(propagation = Propagation.MANDATORY)
public class HeardDefinitionService {
    private final HeardDefinitionRepository repository;

    HeardDefinitionService(HeardDefinitionRepository repository) {
        this.repository = repository;
    }

    public void store(List<StationBatch> batch) {
        repository.store(batch);
    }

    /** Stores the batch's definition messages, replacing what an earlier decoder derived from the same receptions. */
    public void replace(List<StationBatch> batch) {
        repository.deleteMatching(batch);
        repository.store(batch);
    }

    /** Deletes the messages of receptions that were deleted. {@code survivors} are the others of the same moments. */
    public void withdraw(List<StationBatch> deleted, List<StationBatch> survivors) {
        repository.deleteMatching(deleted);
        repository.store(survivors);
        repository.markRepeats(deleted);
    }

    public void deleteStations(Collection<String> keys) {
        repository.deleteStations(keys);
    }

    public void delete(String key, TimeRange range) {
        if (repository.delete(key, range.from(), range.to()) > 0) {
            repository.markRepeats(key, range);
        }
    }

    /** When each station's last definition message arrived, or null if it has none. */
    public List<@Nullable Long> lastHeard(List<String> keys) {
        return repository.lastHeard(keys.toArray(String[]::new));
    }

    /** Deletes only repeats. Versions are kept forever, because one that is years old may still apply. */
    public void deleteRepeatsBefore(Instant cutoff) {
        repository.deleteRepeatsBefore(cutoff);
    }
}

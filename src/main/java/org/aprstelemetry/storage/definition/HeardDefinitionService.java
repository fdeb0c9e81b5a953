package org.aprstelemetry.storage.definition;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.storage.reception.StationBatch;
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

    public void delete(String key, TimeRange range) {
        if (repository.delete(key, range.from(), range.to()) > 0) {
            repository.markRepeats(key, range);
        }
    }

    /** When the station's last definition message arrived, if it has any. */
    public Optional<Instant> lastHeard(String key) {
        return repository.lastHeard(key);
    }

    /** Deletes only repeats. Versions are kept forever, because one that is years old may still apply. */
    public void deleteRepeatsBefore(Instant cutoff) {
        repository.deleteRepeatsBefore(cutoff);
    }
}

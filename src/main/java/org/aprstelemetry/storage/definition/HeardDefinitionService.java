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

    /** Stores them in the place of what an earlier decoder made of the same receptions. */
    public void replace(List<StationBatch> batch) {
        repository.withdraw(batch);
        repository.store(batch);
    }

    public void delete(String key, TimeRange range) {
        if (repository.delete(key, range.from(), range.to()) > 0) {
            repository.markRepeats(key, range);
        }
    }

    /** When the station's last one arrived, if it has any. */
    public Optional<Instant> lastHeard(String key) {
        return repository.lastHeard(key);
    }

    /** Versions stay for good, since one that is years old may still be in force. */
    public void deleteRepeatsBefore(Instant cutoff) {
        repository.deleteRepeatsBefore(cutoff);
    }
}

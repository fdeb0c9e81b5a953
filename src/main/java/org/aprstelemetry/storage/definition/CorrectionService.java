package org.aprstelemetry.storage.definition;

import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.aprstelemetry.codec.CodecLimits;
import org.aprstelemetry.codec.InvalidFieldException;
import org.aprstelemetry.platform.LimitsProperties;
import org.aprstelemetry.platform.database.AdvisoryLocks;
import org.aprstelemetry.storage.station.StationsChangedEvent;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Makes and undoes corrections. They take effect through {@link DefinitionService#of}. */
@Service
@Transactional
public class CorrectionService {

    /** Every answer about a station loads all its corrections. */
    private static final int MAX_PER_STATION = 1000;

    private final CorrectionRepository repository;
    private final AdvisoryLocks locks;
    private final ApplicationEventPublisher events;
    private final CodecLimits limits;
    private final Clock clock;

    CorrectionService(
            CorrectionRepository repository,
            AdvisoryLocks locks,
            ApplicationEventPublisher events,
            LimitsProperties limits,
            Clock clock) {
        this.repository = repository;
        this.locks = locks;
        this.events = events;
        this.limits = limits.codec();
        this.clock = clock;
    }

    /** The station's corrections, oldest first. */
    @Transactional(readOnly = true)
    public List<Correction> of(String key) {
        return repository.of(new String[] {key}).stream()
                .map(CorrectionEntity::correction)
                .toList();
    }

    public Correction add(String key, CorrectionRequest request) {
        Correction checked = request.checked(limits, clock.instant());
        locks.beginWriting(List.of(key));
        if (repository.countByStation(key) >= MAX_PER_STATION) {
            throw new InvalidFieldException(
                    "The number of the station's corrections",
                    MAX_PER_STATION,
                    "lower before another is added; one exclusion with above or below can replace many of single spikes");
        }
        Correction saved = repository.save(new CorrectionEntity(key, checked)).correction();
        publish(key, saved);
        return saved;
    }

    /** Returns whether the station had this correction. */
    public boolean undo(String key, int id) {
        locks.beginWriting(List.of(key));
        Optional<CorrectionEntity> found = repository.findByStationAndId(key, id);
        found.ifPresent(row -> {
            repository.delete(row);
            publish(key, row.correction());
        });
        return found.isPresent();
    }

    /** Returns whether the station had any. The caller must hold its lock. */
    public boolean deleteStation(String key) {
        return repository.deleteByStation(key) > 0;
    }

    private void publish(String key, Correction correction) {
        events.publishEvent(new CorrectionChangedEvent(key, correction));
        events.publishEvent(new StationsChangedEvent(List.of(key)));
    }
}

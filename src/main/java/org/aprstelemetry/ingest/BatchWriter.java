package org.aprstelemetry.ingest;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import org.aprstelemetry.platform.database.AdvisoryLocks;
import org.aprstelemetry.storage.definition.HeardDefinitionService;
import org.aprstelemetry.storage.reception.Reception;
import org.aprstelemetry.storage.reception.ReceptionService;
import org.aprstelemetry.storage.reception.StationBatch;
import org.aprstelemetry.storage.replay.ReplayResult;
import org.aprstelemetry.storage.replay.ReplayService;
import org.aprstelemetry.storage.station.StationService;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Stores a batch of receptions, with all that follows from them, in one transaction. */
@Component
public class BatchWriter {
    private final AdvisoryLocks locks;

    private final StationService stations;
    private final ReceptionService receptions;
    private final HeardDefinitionService definitions;
    private final ReplayService replays;
    private final ApplicationEventPublisher events;

    BatchWriter(
            AdvisoryLocks locks,
            StationService stations,
            ReceptionService receptions,
            HeardDefinitionService definitions,
            ReplayService replays,
            ApplicationEventPublisher events) {
        this.locks = locks;

        this.stations = stations;
        this.receptions = receptions;
        this.definitions = definitions;
        this.replays = replays;
        this.events = events;
    }

    @Transactional
    BatchCounts store(List<Reception> batch) {
        List<StationBatch> heard = lock(batch);
        List<StationBatch> fresh = receptions.store(heard);
        List<ReplayResult> replayed = derive(fresh);
        events.publishEvent(new BatchStoredEvent(replayed));
        return BatchCounts.of(heard, fresh, replayed);
    }

    /** Stores receptions that are no news, since they were only filed under another name. */
    @Transactional
    public void storeQuietly(List<Reception> batch) {
        derive(receptions.store(lock(batch)));
    }

    private List<StationBatch> lock(List<Reception> batch) {
        Set<String> keys = batch.stream().map(Reception::key).collect(toSet());
        locks.beginWriting(keys);

        return StationBatch.group(batch, stations.states(keys));
    }

    private List<ReplayResult> derive(List<StationBatch> fresh) {
        definitions.store(fresh);
        List<ReplayResult> replayed = replays.merge(fresh);
        stations.save(replayed.stream().map(ReplayResult::after).toList());
        return replayed;
    }
}

package org.aprstelemetry.ingest;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import org.aprstelemetry.definitions.HeardDefinitions;
import org.aprstelemetry.platform.database.Locks;
import org.aprstelemetry.receptions.Heard;
import org.aprstelemetry.receptions.Reception;
import org.aprstelemetry.receptions.Receptions;
import org.aprstelemetry.replay.Replayed;
import org.aprstelemetry.replay.Replays;
import org.aprstelemetry.stations.Stations;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Stores a batch of receptions, with all that follows from them, in one transaction. */
@Component
public class BatchWriter {
    private final Locks locks;

    private final Stations stations;
    private final Receptions receptions;
    private final HeardDefinitions definitions;
    private final Replays replays;
    private final ApplicationEventPublisher events;

    BatchWriter(
            Locks locks,
            Stations stations,
            Receptions receptions,
            HeardDefinitions definitions,
            Replays replays,
            ApplicationEventPublisher events) {
        this.locks = locks;

        this.stations = stations;
        this.receptions = receptions;
        this.definitions = definitions;
        this.replays = replays;
        this.events = events;
    }

    @Transactional
    Outcome store(List<Reception> batch) {
        List<Heard> heard = lock(batch);
        List<Heard> fresh = receptions.store(heard);
        List<Replayed> replayed = derive(fresh);
        events.publishEvent(new BatchStored(replayed));
        return Outcome.of(heard, fresh, replayed);
    }

    /** Stores receptions that are no news, since they were only filed under another name. */
    @Transactional
    public void storeQuietly(List<Reception> batch) {
        derive(receptions.store(lock(batch)));
    }

    private List<Heard> lock(List<Reception> batch) {
        Set<String> keys = batch.stream().map(Reception::key).collect(toSet());
        locks.beginWriting(keys);

        return Heard.group(batch, stations.states(keys));
    }

    private List<Replayed> derive(List<Heard> fresh) {
        definitions.store(fresh);
        List<Replayed> replayed = replays.merge(fresh);
        stations.save(replayed.stream().map(Replayed::after).toList());
        return replayed;
    }
}

package org.aprstelemetry.ingest;

import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import org.aprstelemetry.definitions.DefinitionWriter;
import org.aprstelemetry.history.HistoryWriter;
import org.aprstelemetry.platform.database.Locks;
import org.aprstelemetry.platform.database.Partitions;
import org.aprstelemetry.stations.ReceptionWriter;
import org.aprstelemetry.stations.Sighting;
import org.aprstelemetry.stations.StationBatch;
import org.aprstelemetry.stations.StationWriter;
import org.aprstelemetry.tracks.TrackWriter;
import org.aprstelemetry.tracks.Tracks;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Stores a batch of receptions, with all that follows from them, in one transaction. */
@Component
class BatchWriter {
    private final Locks locks;
    private final Partitions partitions;
    private final StationWriter stations;
    private final ReceptionWriter receptions;
    private final DefinitionWriter definitions;
    private final HistoryWriter history;
    private final TrackWriter points;
    private final Tracks tracks;
    private final ApplicationEventPublisher events;

    BatchWriter(
            Locks locks,
            Partitions partitions,
            StationWriter stations,
            ReceptionWriter receptions,
            DefinitionWriter definitions,
            HistoryWriter history,
            TrackWriter points,
            Tracks tracks,
            ApplicationEventPublisher events) {
        this.locks = locks;
        this.partitions = partitions;
        this.stations = stations;
        this.receptions = receptions;
        this.definitions = definitions;
        this.history = history;
        this.points = points;
        this.tracks = tracks;
        this.events = events;
    }

    record Outcome(int samples, int duplicates, int late) {
        static final Outcome NOTHING = new Outcome(0, 0, 0);
    }

    @Transactional
    Outcome store(List<StationBatch> batches, Set<YearMonth> months) {

        locks.beginWriting();
        partitions.prepare(months);
        stations.lock(batches);
        List<StationBatch> fresh = receptions.store(batches);
        int known = batches.stream().mapToInt(StationBatch::knownPackets).sum();
        if (fresh.isEmpty()) {
            return new Outcome(0, known, 0);
        }
        definitions.store(fresh);
        HistoryWriter.Growth growth = history.store(fresh);
        points.store(fresh);
        tracks.settleLatest(fresh);
        stations.save(fresh);
        events.publishEvent(new BatchStored(fresh));
        int late = (int) fresh.stream()
                .flatMap(batch -> batch.sightings().stream())
                .filter(Sighting::late)
                .count();
        return new Outcome(growth.samples(), known + Math.max(0, growth.reports() - growth.samples()), late);
    }

    /** Returns whether there was anything to forget. */
    @Transactional
    boolean forget(String key) {
        locks.beginWriting(key);
        history.forget(key);
        points.forget(key);
        boolean defined = definitions.forget(key);
        return stations.forget(key) || defined;
    }
}

package org.aprstelemetry.maintenance.rebuild;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.aprstelemetry.ingest.BatchWriter;
import org.aprstelemetry.maintenance.deletion.DeletionService;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.platform.database.AdvisoryLocks;
import org.aprstelemetry.storage.definition.HeardDefinitionService;
import org.aprstelemetry.storage.reception.Reception;
import org.aprstelemetry.storage.reception.ReceptionService;
import org.aprstelemetry.storage.reception.StationBatch;
import org.aprstelemetry.storage.replay.RebuildResult;
import org.aprstelemetry.storage.replay.ReplayService;
import org.aprstelemetry.storage.station.StationService;
import org.aprstelemetry.storage.station.StationState;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** The transactions of a rebuild. Each leaves the stations whole, with a note of how far they have come. */
@Component
@Transactional
class RebuildService {
    private final AdvisoryLocks locks;
    private final StationService stations;
    private final ReceptionService receptions;
    private final HeardDefinitionService definitions;
    private final ReplayService replays;
    private final BatchWriter writer;
    private final DeletionService erasure;

    RebuildService(
            AdvisoryLocks locks,
            StationService stations,
            ReceptionService receptions,
            HeardDefinitionService definitions,
            ReplayService replays,
            BatchWriter writer,
            DeletionService erasure) {
        this.locks = locks;
        this.stations = stations;
        this.receptions = receptions;
        this.definitions = definitions;
        this.replays = replays;
        this.writer = writer;
        this.erasure = erasure;
    }

    /** Receptions that an older decoder took for this station's, in the order of arrival. */
    record Misfiled(String key, List<Reception> receptions) {}

    /** Takes each station one window on. One with misfiled receptions in that window stays until they are gone. */
    List<Misfiled> advance(List<String> keys) {
        locks.beginWriting(keys);
        List<StationState> outdated = stations.states(keys).values().stream()
                .filter(station -> !station.derivation().isCurrent())
                .toList();
        List<Misfiled> misfiled = new ArrayList<>();
        List<StationBatch> own = new ArrayList<>();
        for (RebuildResult rebuilt : replays.rebuild(outdated)) {
            StationState station = rebuilt.station();
            List<Reception> strays = rebuilt.receptions().stream()
                    .filter(reception -> !reception.key().equals(station.key()))
                    .toList();
            if (strays.isEmpty()) {
                own.add(new StationBatch(station.rebuiltUpTo(rebuilt.next()), rebuilt.receptions()));
            } else {
                own.add(new StationBatch(station, List.of()));
                misfiled.add(new Misfiled(station.key(), strays));
            }
        }
        definitions.replace(own);
        stations.save(own.stream().map(StationBatch::station).toList());
        return misfiled;
    }

    void refile(Misfiled misfiled) {
        String key = misfiled.key();
        locks.beginWriting(
                Stream.concat(Stream.of(key), misfiled.receptions().stream().map(Reception::key))
                        .toList());
        // What has been deleted or moved since it was found must not come back.
        List<Reception> moved = misfiled.receptions().stream()
                .filter(stray -> receptions.delete(key, stray))
                .toList();
        if (!moved.isEmpty()) {
            writer.storeQuietly(moved);
            erasure.mend(
                    stations.state(key),
                    new TimeRange(
                            moved.get(0).receivedAt(),
                            moved.get(moved.size() - 1).receivedAt()),
                    Set.of());
        }
    }
}

package org.aprstelemetry.maintenance.rebuild;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.aprstelemetry.ingest.BatchWriter;
import org.aprstelemetry.maintenance.deletion.DeletionService;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.storage.definition.HeardDefinitionService;
import org.aprstelemetry.storage.reception.Reception;
import org.aprstelemetry.storage.reception.ReceptionService;
import org.aprstelemetry.storage.reception.StationBatch;
import org.aprstelemetry.storage.replay.RebuildResult;
import org.aprstelemetry.storage.replay.ReplayService;
import org.aprstelemetry.storage.station.StationService;
import org.aprstelemetry.storage.station.StationState;
import org.aprstelemetry.storage.station.StationStateService;
import org.springframework.stereotype.Service;

/** Runs the transactions of a rebuild. Each leaves its stations consistent and records their progress. */
@Service
final class RebuildService {
    private final StationService stations;
    private final StationStateService states;
    private final ReceptionService receptions;
    private final HeardDefinitionService definitions;
    private final ReplayService replays;
    private final BatchWriter writer;
    private final DeletionService deletions;

    RebuildService(
            StationService stations,
            StationStateService states,
            ReceptionService receptions,
            HeardDefinitionService definitions,
            ReplayService replays,
            BatchWriter writer,
            DeletionService deletions) {
        this.stations = stations;
        this.states = states;
        this.receptions = receptions;
        this.definitions = definitions;
        this.replays = replays;
        this.writer = writer;
        this.deletions = deletions;
    }

    /** Receptions that an older decoder stored under the wrong station key, in arrival order. */
    private record Misfiled(String key, List<Reception> receptions) {}

    /** Rebuilds one window of each station. A window with misfiled receptions is repeated after they are moved. */
    void advance(List<String> keys) {
        for (Misfiled misfiled : stations.writeWithoutTimeLimit(keys, () -> rebuildWindows(keys))) {
            Stream<String> owners = misfiled.receptions().stream().map(Reception::key);
            stations.writeWithoutTimeLimit(
                    Stream.concat(Stream.of(misfiled.key()), owners).toList(), () -> refile(misfiled));
        }
    }

    private List<Misfiled> rebuildWindows(List<String> keys) {
        List<StationState> outdated = states.read(keys).values().stream()
                .filter(station -> !station.progress().isCurrent())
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
        states.save(own.stream().map(StationBatch::station).toList());
        return misfiled;
    }

    /** Moves the receptions to their own stations, and returns those that it moved. */
    private List<Reception> refile(Misfiled misfiled) {
        String key = misfiled.key();
        // Skip receptions that were deleted or moved in the meantime, so that they are not stored again.
        List<Reception> moved = misfiled.receptions().stream()
                .filter(stray -> receptions.delete(key, stray))
                .toList();
        if (!moved.isEmpty()) {
            writer.storeWithoutEvents(moved);
            long first = moved.get(0).receivedAt();
            long last = moved.get(moved.size() - 1).receivedAt();
            deletions.repair(states.read(key), new TimeRange(first, last), Set.of());
        }
        return moved;
    }
}

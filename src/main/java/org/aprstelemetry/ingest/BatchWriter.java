package org.aprstelemetry.ingest;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Set;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.storage.definition.HeardDefinitionService;
import org.aprstelemetry.storage.origin.Origin;
import org.aprstelemetry.storage.origin.OriginService;
import org.aprstelemetry.storage.reception.Reception;
import org.aprstelemetry.storage.reception.ReceptionService;
import org.aprstelemetry.storage.reception.StationBatch;
import org.aprstelemetry.storage.replay.ReplayResult;
import org.aprstelemetry.storage.replay.ReplayService;
import org.aprstelemetry.storage.station.StationService;
import org.aprstelemetry.storage.station.StationStateService;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;

/** Stores a batch of receptions and everything that is derived from them, in one transaction. */
@Component
public final class BatchWriter {

    private final StationService stations;
    private final StationStateService states;
    private final ReceptionService receptions;
    private final HeardDefinitionService definitions;
    private final ReplayService replays;
    private final OriginService origins;
    private final ArrivalClock arrivalClock;
    private final ApplicationEventPublisher events;

    BatchWriter(
            StationService stations,
            StationStateService states,
            ReceptionService receptions,
            HeardDefinitionService definitions,
            ReplayService replays,
            OriginService origins,
            ArrivalClock arrivalClock,
            ApplicationEventPublisher events) {

        this.stations = stations;
        this.states = states;
        this.receptions = receptions;
        this.definitions = definitions;
        this.replays = replays;
        this.origins = origins;
        this.arrivalClock = arrivalClock;
        this.events = events;
    }

    /** Stores a batch that has one origin, and publishes a {@link BatchStoredEvent} before the commit. */
    BatchCounts store(List<Reception> batch) {
        Set<String> keys = keys(batch);
        int usable = (int) batch.stream().filter(Reception::isUsable).count();
        return stations.write(keys, () -> {
            List<StationBatch> fresh = receptions.store(StationBatch.group(batch, states.read(keys)));
            List<ReplayResult> results = derive(fresh);
            events.publishEvent(new BatchStoredEvent(results));
            BatchCounts counts = BatchCounts.of(usable, fresh, results);
            countForOrigin(batch, fresh, counts);
            arrivalClock.saveIfDue();
            return counts;
        });
    }

    /** Stores receptions moved from another station, without an event. The caller must have locked their stations. */
    public void storeWithoutEvents(List<Reception> batch) {
        derive(receptions.store(StationBatch.group(batch, states.read(keys(batch)))));
    }

    /** This comes last, because the lanes of an import wait for each other from here to the commit. */
    private void countForOrigin(List<Reception> batch, List<StationBatch> fresh, BatchCounts counts) {
        int origin = batch.get(0).origin();
        if (origin != Origin.NONE) {
            LongSummaryStatistics arrivals =
                    batch.stream().mapToLong(Reception::receivedAt).summaryStatistics();
            origins.count(
                    origin,
                    counts.packets(),
                    fresh.stream()
                            .mapToInt(station -> station.receptions().size())
                            .sum(),
                    new TimeRange(arrivals.getMin(), arrivals.getMax()));
        }
    }

    private static Set<String> keys(List<Reception> batch) {
        return batch.stream().map(Reception::key).collect(toSet());
    }

    private List<ReplayResult> derive(List<StationBatch> fresh) {
        definitions.store(fresh);
        List<ReplayResult> results = replays.merge(fresh);
        states.save(results.stream().map(ReplayResult::after).toList());
        return results;
    }
}

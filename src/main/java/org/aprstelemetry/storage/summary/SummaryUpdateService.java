package org.aprstelemetry.storage.summary;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.platform.database.PartitionService;
import org.aprstelemetry.storage.BinaryWriter;
import org.aprstelemetry.storage.station.StationState;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Keeps the stored summaries consistent with the rows, in the transaction that changes the rows. */
@Service
@Transactional(propagation = Propagation.MANDATORY)
public class SummaryUpdateService {
    /** Each update reads a station's newest block again, so updating after every block would read each row twice. */
    private static final int ROWS_BETWEEN_UPDATES = 4 * Summariser.MAX_UNSUMMARISED_ROWS;

    private final SummaryRepository repository;
    private final List<Summariser<?, ?>> summarisers;

    SummaryUpdateService(SummaryRepository repository, List<Summariser<?, ?>> summarisers) {
        this.repository = repository;
        this.summarisers = summarisers;
    }

    /**
     * Deletes the summaries that overlap the changes. Then it computes the missing summaries of each station that lost
     * one or has gained enough rows. The caller must hold the stations' locks and save the returned states.
     */
    public List<StationState> update(List<ChangedRanges> changes) {
        List<Map.Entry<String, TimeRange>> stale = changes.stream()
                .flatMap(change -> change.ranges().stream()
                        .map(range -> Map.entry(
                                change.station().key(),
                                new TimeRange(range.fromMicros(), range.toMicros() + Summariser.MAX_LOOK_BACK))))
                .toList();
        Set<String> invalidated = stale.isEmpty() ? Set.of() : repository.deleteOverlapping(stale);
        List<StationState> states = new ArrayList<>();
        for (ChangedRanges change : changes) {
            StationState station = change.station();
            boolean due = invalidated.contains(station.key()) || station.unsummarised() > ROWS_BETWEEN_UPDATES;
            if (due && change.readyToSummarise()) {
                repository.lockForInsert();
                summarisers.forEach(summariser -> addMissing(summariser, station));
            }
            states.add(
                    due ? station.withUnsummarised(change.readyToSummarise() ? 0 : ROWS_BETWEEN_UPDATES + 1) : station);
        }
        return states;
    }

    public void deleteStations(Collection<String> keys) {
        repository.deleteStations(keys);
    }

    /** Deletes the summaries of expired rows. Call it in the transaction that deleted the rows before the cutoff. */
    public void expire(PartitionService.Table rows, Instant cutoff) {
        summarisers.stream()
                .filter(summariser -> summariser.table() == rows)
                .forEach(summariser ->
                        repository.expire(summariser.kind(), Micros.of(cutoff) + Summariser.MAX_LOOK_BACK));
    }

    private <R, S> void addMissing(Summariser<R, S> summariser, StationState station) {
        List<StoredSummary> stored;
        try (Stream<StoredSummary> cover =
                repository.cover(station.key(), summariser.kind(), TimeRange.ALL, TimeBlock.LONGEST)) {
            stored = cover.toList();
        }
        SummaryInput<R, S> input =
                new SummaryInput<>(summariser, List.of(station.key()), station.lifetime(), stored.iterator());
        new BlockAggregator<>(summariser, input, (block, summary) -> {
                    BinaryWriter out = new BinaryWriter();
                    summariser.write(summary.get(), out);
                    repository.insert(station.key(), summariser.kind(), new StoredSummary(block, out.bytes()));
                })
                .forEach(TimeBlock.LONGEST, summary -> true);
    }
}

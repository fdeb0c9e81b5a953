package org.aprstelemetry.storage.summary;

import java.time.Instant;
import java.util.ArrayList;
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

/** Keeps the stored summaries true to the rows, in the transaction that changes them. */
@Service
@Transactional(propagation = Propagation.MANDATORY)
public class SummaryUpdateService {
    private final SummaryRepository table;
    private final List<Summariser<?, ?>> summarisers;

    SummaryUpdateService(SummaryRepository table, List<Summariser<?, ?>> summarisers) {
        this.table = table;
        this.summarisers = summarisers;
    }

    /**
     * Discards what the changes overlap. A station that lost a summary, or has gained enough rows, gets those that it
     * lacks. The caller holds the stations' locks, and saves the states that are returned.
     */
    public List<StationState> update(List<ChangedRanges> changes) {
        List<Map.Entry<String, TimeRange>> stale = changes.stream()
                .flatMap(change -> change.ranges().stream()
                        .map(range -> Map.entry(
                                change.station().key(),
                                new TimeRange(range.fromMicros(), range.toMicros() + Summariser.AFTERMATH))))
                .toList();
        Set<String> lost = stale.isEmpty() ? Set.of() : table.discard(stale);
        List<StationState> states = new ArrayList<>();
        for (ChangedRanges change : changes) {
            StationState station = change.station();
            boolean due = lost.contains(station.key()) || station.unsummarised() > Summariser.FEW_ROWS;
            if (due && change.atRest()) {
                table.beginAdding();
                summarisers.forEach(summariser -> complete(summariser, station));
            }
            states.add(due ? station.withUnsummarised(change.atRest() ? 0 : Summariser.FEW_ROWS + 1) : station);
        }
        return states;
    }

    public void deleteStation(String key) {
        table.deleteStation(key);
    }

    /** To be called once the transaction has deleted a table's rows before a time. */
    public void expire(PartitionService.Table rows, Instant cutoff) {
        summarisers.stream()
                .filter(summariser -> summariser.table() == rows)
                .forEach(summariser -> table.expire(summariser.kind(), Micros.of(cutoff) + Summariser.AFTERMATH));
    }

    private <R, S> void complete(Summariser<R, S> summariser, StationState station) {
        List<StoredSummary> stored;
        try (Stream<StoredSummary> cover =
                table.cover(station.key(), summariser.kind(), TimeRange.ALL, TimeBlock.LONGEST)) {
            stored = cover.toList();
        }
        SummaryInput<R, S> pieces =
                new SummaryInput<>(summariser, List.of(station.key()), station.lifetime(), stored.iterator());
        new BlockAggregator<>(summariser, pieces, (block, summary) -> {
                    BinaryWriter out = new BinaryWriter();
                    summariser.write(summary.get(), out);
                    table.insert(station.key(), summariser.kind(), new StoredSummary(block, out.bytes()));
                })
                .forEach(TimeBlock.LONGEST, summary -> {});
    }
}

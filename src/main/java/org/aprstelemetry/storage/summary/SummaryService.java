package org.aprstelemetry.storage.summary;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.storage.station.CallsignGroup;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Isolation;
import org.springframework.transaction.annotation.Transactional;

/** Reads summaries of any range, from those that are stored and the rows between them. */
@Service
public class SummaryService {
    private final SummaryRepository table;

    SummaryService(SummaryRepository table) {
        this.table = table;
    }

    /** Hands over, in order, the summary of the range's rows in each block of a length that has any. */
    @Transactional(readOnly = true, isolation = Isolation.REPEATABLE_READ)
    public <R, S> void read(
            Summariser<R, S> summariser, CallsignGroup group, TimeRange range, long length, Consumer<S> reader) {

        // The rows of several callsigns interleave.
        try (Stream<StoredSummary> stored = group.stations().size() > 1
                ? Stream.empty()
                : table.cover(group.first().key(), summariser.kind(), range, length)) {
            SummaryInput<R, S> pieces =
                    new SummaryInput<>(summariser, group.keys(), range.within(group.lifetime()), stored.iterator());
            new BlockAggregator<>(summariser, pieces, (block, summary) -> {})
                    .forEach(length, summary -> reader.accept(summary.get()));
        }
    }
}

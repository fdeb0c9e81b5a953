package org.aprstelemetry.storage.summary;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.storage.station.CallsignGroup;
import org.aprstelemetry.storage.station.Station;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Isolation;
import org.springframework.transaction.annotation.Transactional;

/** Summarises any time range, from the stored summaries and the rows between them. */
@Service
public class SummaryService {
    private final SummaryRepository repository;

    SummaryService(SummaryRepository repository) {
        this.repository = repository;
    }

    /** Splits the range into blocks of this length, and passes the reader the summary of each that has rows. */
    @Transactional(readOnly = true, isolation = Isolation.REPEATABLE_READ)
    public <R, S> void read(
            Summariser<R, S> summariser, CallsignGroup group, TimeRange range, long length, Consumer<S> reader) {

        // Stored summaries cover one station each, so they are of no use when several stations' rows interleave.
        try (Stream<StoredSummary> stored = group.stations().size() > 1
                ? Stream.empty()
                : repository.cover(group.first().key(), summariser.kind(), range, length)) {
            SummaryInput<R, S> input = new SummaryInput<>(
                    summariser,
                    group.stations().stream().map(Station::key).toList(),
                    range.intersect(group.lifetime()),
                    stored.iterator());
            new BlockAggregator<>(summariser, input, (block, summary) -> {})
                    .forEach(length, summary -> reader.accept(summary.get()));
        }
    }
}

package org.aprstelemetry.storage.summary;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.platform.database.QueryBudget;
import org.aprstelemetry.storage.BinaryReader;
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
            Summariser<R, S> summariser, Station station, TimeRange range, long length, Consumer<S> reader) {
        read(summariser, station, range, length, reader, () -> false);
    }

    /** The same, but ends early once the reader has enough. */
    @Transactional(readOnly = true, isolation = Isolation.REPEATABLE_READ)
    public <R, S> void read(
            Summariser<R, S> summariser,
            Station station,
            TimeRange range,
            long length,
            Consumer<S> reader,
            BooleanSupplier hasEnough) {

        try (Stream<StoredSummary> stored = repository.cover(station.key(), summariser.kind(), range, length)) {
            SummaryInput<R, S> input = new SummaryInput<>(
                    summariser, List.of(station.key()), range.intersect(station.lifetime()), stored.iterator());
            // Each block is computed as soon as it is complete, or it would keep its rows in memory until the end.
            new BlockAggregator<>(summariser, input, (block, summary) -> requireNonNull(summary.get()))
                    .forEach(length, summary -> {
                        QueryBudget.spend(0);
                        reader.accept(summary.get());
                        return !hasEnough.getAsBoolean();
                    });
        }
    }

    /** Looks up a stored summary for each block: its own, or that of a block around it of up to 16 times its length. */
    public <R, S> List<Optional<S>> storedAround(Summariser<R, S> summariser, Station station, List<TimeBlock> blocks) {
        QueryBudget.spend(0);
        return repository.shortestAround(station.key(), summariser.kind(), blocks).stream()
                .map(found ->
                        found.stream().findAny().map(stored -> summariser.read(new BinaryReader(stored.content()))))
                .toList();
    }
}

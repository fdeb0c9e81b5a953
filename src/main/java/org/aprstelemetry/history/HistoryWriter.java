package org.aprstelemetry.history;

import static java.util.stream.Collectors.toCollection;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.aprstelemetry.stations.Sighting;
import org.aprstelemetry.stations.StationBatch;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** Merges the telemetry of a batch into its stations' histories. The caller holds the stations' locks. */
@Component
public final class HistoryWriter {
    /** How long the old places of moved samples are kept, and so how long a cursor is sure to hold. */
    static final Duration REVISIONS_KEPT = Duration.ofDays(1);

    /** Each counter may read some hundreds of stored reports, so only so many are in memory at once. */
    private static final int COUNTERS_AT_ONCE = 256;

    private final ReportReader reader;
    private final ReportWriter writer;
    private final JdbcTemplate jdbc;

    HistoryWriter(ReportReader reader, ReportWriter writer, JdbcTemplate jdbc) {
        this.reader = reader;
        this.writer = writer;
        this.jdbc = jdbc;
    }

    /**
     * What a batch did to the histories.
     *
     * @param reports how many receptions held telemetry
     * @param samples how many more samples there are now
     */
    public record Growth(int reports, int samples) {}

    public Growth store(List<StationBatch> batches) {
        Deque<Counter> waiting = batches.stream().flatMap(Counter::of).collect(toCollection(ArrayDeque::new));
        int reports = waiting.stream().mapToInt(Counter::waiting).sum();
        int samples = 0;
        while (!waiting.isEmpty()) {
            List<Counter> counters = Stream.generate(waiting::removeFirst)
                    .limit(Math.min(waiting.size(), COUNTERS_AT_ONCE))
                    .toList();
            reader.fill(counters);
            List<ReportWriter.Change> changes = new ArrayList<>();
            for (Counter counter : counters) {
                for (Report report : counter.replay()) {
                    changes.add(new ReportWriter.Change(counter, report));
                    tell(counter.batch(), report);

                    samples += (report.isSample() ? 1 : 0)
                            - (report.stored == null
                                            || report.stored.placement().isDuplicate()
                                    ? 0
                                    : 1);
                }
            }
            writer.write(changes);
            counters.stream().filter(counter -> !counter.isDone()).forEach(waiting::addLast);
        }
        return new Growth(reports, samples);
    }

    public void forget(String key) {
        jdbc.update("DELETE FROM report WHERE station = ?", key);
    }

    /** Deletes the old places of moved samples, once no cursor can need them. */
    public void deleteOldRevisions() {
        jdbc.update(
                "DELETE FROM report WHERE replaced_in < ?",
                Instant.now().minus(REVISIONS_KEPT).toEpochMilli());
    }

    private static void tell(StationBatch batch, Report report) {
        if (report.reception != null && (report.isSample() || report.placement.onTrack())) {
            batch.add(new Sighting(
                    report.reception, report.placement.time(), report.isSample(), report.placement.late()));
        } else if (report.hasMoved()) {
            batch.markReordered();
        }
    }
}

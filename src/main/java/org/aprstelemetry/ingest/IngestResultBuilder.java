package org.aprstelemetry.ingest;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Set;
import java.util.stream.Stream;
import org.aprstelemetry.codec.Notice;
import org.aprstelemetry.ingest.logfile.LogEntry;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.storage.reception.Reception;

/** Accumulates the counts, errors and warnings of one log while it is stored. */
final class IngestResultBuilder {
    private static final int MAX_LISTED = 100;

    private static final Notice NO_TIMES = new Notice(
            "no-times",
            "The log's lines have no time that can be used, so they are filed under the moment of import, in their order. To file them under their own day, delete them, set date to that day, such as 2025-03-01, and import again; that takes times of day, the senders' own stamps, or stored samples of that day");

    private final List<IngestResult.LineError> errors = new ArrayList<>();
    private final Set<String> withTelemetry = new LinkedHashSet<>();
    private final Set<String> others = new LinkedHashSet<>();
    private final LongSummaryStatistics arrivals = new LongSummaryStatistics();
    private final Set<Notice> warnings = new LinkedHashSet<>();
    private final LocalTimeDetector localTimes = new LocalTimeDetector();
    private long untimed;
    private long rejected;
    private long samples;
    private long duplicates;

    void accept(Reception reception, LogEntry entry) {
        arrivals.accept(reception.receivedAt());
        // A single packet without a time may really have just arrived, so only the second one causes the warning.
        if (entry.receivedAt() == null && ++untimed == 2) {
            warnings.add(NO_TIMES);
        }
        if (entry.zoneAssumed()) {
            localTimes.accept(reception);
        }
        if (entry.warning() != null && warnings.size() < MAX_LISTED) {
            warnings.add(entry.warning());
        }
        Set<String> stations = reception.packet().telemetry() == null ? others : withTelemetry;
        if (stations.size() < MAX_LISTED) {
            stations.add(reception.key());
        }
    }

    void reject(long line, Notice error) {
        rejected++;
        if (errors.size() < MAX_LISTED) {
            errors.add(new IngestResult.LineError(line, error.code(), error.message()));
        }
    }

    void add(BatchCounts counts) {
        samples += counts.samples();
        duplicates += counts.duplicates();
    }

    boolean hasBegun() {
        return arrivals.getCount() + rejected > 0;
    }

    IngestResult result() {
        List<String> stations = Stream.concat(withTelemetry.stream(), others.stream())
                .distinct()
                .limit(MAX_LISTED)
                .toList();

        long packets = arrivals.getCount();
        return new IngestResult(
                packets,
                samples,
                duplicates,
                rejected,
                List.copyOf(errors),
                Stream.concat(warnings.stream(), localTimes.warning().stream()).toList(),
                stations,
                packets == 0 ? null : Micros.toInstant(arrivals.getMin()),
                packets == 0 ? null : Micros.toInstant(arrivals.getMax()));
    }
}

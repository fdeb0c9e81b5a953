package org.aprstelemetry.ingest;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Set;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;
import org.aprstelemetry.codec.Notice;
import org.aprstelemetry.ingest.logfile.LogEntry;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.storage.origin.Origin;
import org.aprstelemetry.storage.reception.Reception;

/** Accumulates the counts, errors and warnings of one log while it is stored. */
final class IngestResultBuilder {
    private static final int MAX_LISTED = 100;

    private static final Notice NO_TIMES = new Notice(
            "no-times",
            "The log's lines have no time that can be used, so they are filed under the moment of import, in their order. To file them under their own day, take them back, set date to that day, such as 2025-03-01, and import again; that takes times of day, the senders' own stamps, or stored samples of that day");

    /** The stations of an import are counted in memory, up to about twice as many as the world has. */
    private static final int MAX_COUNTED_STATIONS = 200_000;

    private final int origin;
    private final Set<String> allStations = new HashSet<>();
    /** The lanes of an import add to this from their own threads. */
    private final LongAdder committed = new LongAdder();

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

    IngestResultBuilder(int origin) {
        this.origin = origin;
    }

    int origin() {
        return origin;
    }

    int stationCount() {
        return allStations.size();
    }

    /** How many packets are on disk. The other counts also include those that are still being written. */
    long committed() {
        return committed.sum();
    }

    void recordCommit(BatchCounts counts) {
        committed.add(counts.packets());
    }

    void accept(Reception reception, LogEntry entry) {
        if (origin != Origin.NONE && allStations.size() < MAX_COUNTED_STATIONS) {
            allStations.add(reception.key());
        }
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
                packets == 0 ? null : Micros.toInstant(arrivals.getMax()),
                origin == Origin.NONE ? null : origin);
    }
}

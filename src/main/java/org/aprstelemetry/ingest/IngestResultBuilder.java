package org.aprstelemetry.ingest;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Set;
import java.util.stream.Stream;
import org.aprstelemetry.codec.Notice;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.storage.reception.Reception;

/** Accumulates the counts, errors and warnings of one log while it is stored. The lanes of an import share it. */
final class IngestResultBuilder {
    private static final int MAX_LISTED = 100;

    private static final Notice NO_TIMES = new Notice(
            "no-times",
            "The log's lines have no time that can be used, so they are filed under the moment of import, in their order. To file them under their own day, take them back, set date to that day, such as 2025-03-01, and import again; that takes times of day, the senders' own stamps, or stored samples of that day");

    /** The stations of an import are counted in memory, up to about twice as many as the world has. */
    private static final int MAX_COUNTED_STATIONS = 200_000;

    private final int origin;
    private final boolean isImport;
    private final Set<String> allStations = new HashSet<>();
    private final FirstInLog<Rejection> errors = new FirstInLog<>(MAX_LISTED);
    private final FirstInLog<String> withTelemetry = new FirstInLog<>(MAX_LISTED);
    private final FirstInLog<String> others = new FirstInLog<>(MAX_LISTED);
    private final LongSummaryStatistics arrivals = new LongSummaryStatistics();
    private final Set<Notice> warnings = new LinkedHashSet<>();
    private final LocalTimeDetector localTimes = new LocalTimeDetector();
    private long entries;
    private long committed;
    private long untimed;
    private long rejected;
    private long samples;
    private long positions;
    private long readings;
    private long duplicates;

    /** The index keeps equal errors apart, which two files or the packets of one line of JSON can have. */
    private record Rejection(long index, IngestResult.LineError error) {}

    IngestResultBuilder(int origin, boolean isImport) {
        this.isImport = isImport;
        this.origin = origin;
    }

    boolean isImport() {
        return isImport;
    }

    int origin() {
        return origin;
    }

    synchronized int stationCount() {
        return allStations.size();
    }

    /** How many packets are on disk. The other counts also include those that are still being written. */
    synchronized long committed() {
        return committed;
    }

    synchronized void recordCommit(BatchCounts counts) {
        committed += counts.packets();
        samples += counts.samples();
        positions += counts.positions();
        readings += counts.readings();
        duplicates += counts.duplicates();
    }

    /** Numbers the next entries of the log, and returns the index of the first. */
    synchronized long reserveIndexes(int count) {
        entries += count;
        return entries - count;
    }

    synchronized void accept(Reception reception, UndecodedPacket logged) {
        if (isImport && allStations.size() < MAX_COUNTED_STATIONS) {
            allStations.add(reception.key());
        }
        arrivals.accept(reception.receivedAt());
        if (logged.zoneAssumed()) {
            localTimes.accept(reception);
        }
        (reception.packet().telemetry() == null ? others : withTelemetry).add(logged.index(), reception.key());
    }

    /** A single packet without a time may really have just arrived, so only the second one causes the warning. */
    synchronized void countUntimed() {
        if (++untimed == 2) {
            warnings.add(NO_TIMES);
        }
    }

    synchronized void warn(Notice warning) {
        if (warnings.size() < MAX_LISTED) {
            warnings.add(warning);
        }
    }

    synchronized void reject(long index, long line, Notice error) {
        rejected++;
        errors.add(index, new Rejection(index, new IngestResult.LineError(line, error.code(), error.message())));
    }

    synchronized IngestResult result() {
        List<String> stations = Stream.concat(withTelemetry.values().stream(), others.values().stream())
                .distinct()
                .limit(MAX_LISTED)
                .toList();

        long packets = arrivals.getCount();
        return new IngestResult(
                packets,
                samples,
                positions,
                readings,
                duplicates,
                rejected,
                errors.values().stream().map(Rejection::error).toList(),
                Stream.concat(warnings.stream(), localTimes.warning().stream()).toList(),
                stations,
                packets == 0 ? null : Micros.toInstant(arrivals.getMin()),
                packets == 0 ? null : Micros.toInstant(arrivals.getMax()),
                isImport ? origin : null);
    }
}

package org.aprstelemetry.ingest;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.aprstelemetry.codec.Notice;
import org.aprstelemetry.stations.Reception;

/** The running count of one log. */
final class Tally {
    private static final int MOST_LISTED = 100;

    private final List<IngestResult.LineError> errors = new ArrayList<>();
    private final Set<String> withTelemetry = new LinkedHashSet<>();
    private final Set<String> others = new LinkedHashSet<>();
    private long packets;
    private long rejected;
    private long samples;
    private long duplicates;

    void accept(Reception reception) {
        packets++;
        Set<String> stations = reception.packet().telemetry() == null ? others : withTelemetry;
        if (stations.size() < MOST_LISTED) {
            stations.add(reception.key());
        }
    }

    void reject(long line, Notice error) {
        rejected++;
        if (errors.size() < MOST_LISTED) {
            errors.add(new IngestResult.LineError(line, error.code(), error.message()));
        }
    }

    void add(BatchWriter.Outcome outcome) {
        samples += outcome.samples();
        duplicates += outcome.duplicates();
    }

    boolean hasBegun() {
        return packets + rejected > 0;
    }

    IngestResult result() {
        List<String> stations = Stream.concat(withTelemetry.stream(), others.stream())
                .distinct()
                .limit(MOST_LISTED)
                .toList();
        return new IngestResult(packets, samples, duplicates, rejected, List.copyOf(errors), stations);
    }
}

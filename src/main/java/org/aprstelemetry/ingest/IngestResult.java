package org.aprstelemetry.ingest;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.aprstelemetry.codec.Notice;
import org.jspecify.annotations.Nullable;

/**
 * What became of a log. All that is counted here is on disk.
 *
 * @param packets how many packets were read
 * @param samples how many more samples the histories have
 * @param duplicates how many of the packets were stored before, or are further copies of a sample
 * @param rejected how many lines have an error; those that are packets are stored too, as undecodable
 * @param errors the first 100 of those lines
 * @param warnings what is amiss with the input as a whole
 * @param stations the first 100 stations of the log, those with telemetry first
 * @param from the earliest arrival that one of the packets is filed under
 * @param to the latest
 */
public record IngestResult(
        long packets,
        long samples,
        long duplicates,
        long rejected,
        List<LineError> errors,
        List<Notice> warnings,
        List<String> stations,
        @Nullable Instant from,
        @Nullable Instant to) {
    /**
     * A line that could not be used.
     *
     * @param line its number, from 1
     * @param code a stable name for the kind of fault
     * @param message the cause, for people
     */
    public record LineError(long line, String code, String message) {}

    IngestResult with(List<Notice> more) {
        List<Notice> all = Stream.concat(warnings.stream(), more.stream()).toList();
        return new IngestResult(packets, samples, duplicates, rejected, errors, all, stations, from, to);
    }

    boolean isEmpty() {
        return packets + rejected == 0;
    }
}

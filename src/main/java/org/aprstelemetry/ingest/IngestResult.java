package org.aprstelemetry.ingest;

import java.util.List;

/**
 * What became of a log. All that is counted here is on disk.
 *
 * @param packets how many packets were read
 * @param samples how many more samples the histories have
 * @param duplicates how many of the packets were stored before, or are further copies of a sample
 * @param rejected how many lines have an error; those that are packets are stored too, as undecodable
 * @param errors the first 100 of those lines
 * @param stations the first 100 stations of the log, those with telemetry first
 */
public record IngestResult(
        long packets, long samples, long duplicates, long rejected, List<LineError> errors, List<String> stations) {
    /**
     * A line that could not be used.
     *
     * @param line its number, from 1
     * @param code a stable name for the kind of fault
     * @param message the cause, for people
     */
    public record LineError(long line, String code, String message) {}

    boolean isEmpty() {
        return packets + rejected == 0;
    }
}

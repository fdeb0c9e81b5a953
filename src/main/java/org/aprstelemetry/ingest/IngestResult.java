package org.aprstelemetry.ingest;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.aprstelemetry.codec.Notice;
import org.jspecify.annotations.Nullable;

/**
 * The result of storing a log. Everything that is counted here has been committed.
 *
 * @param packets how many packets were read
 * @param samples how many telemetry samples were added
 * @param positions how many positions were added; a copy or an unchanged beacon adds none
 * @param readings how many rows with telemetry, weather or readings in text were added
 * @param duplicates how many of the packets were already stored, or are further copies of a sample
 * @param rejected how many lines have an error; those that hold a packet are still stored, as undecodable
 * @param errors the first 100 rejected lines
 * @param warnings problems with the input as a whole
 * @param stations the first 100 stations of the log, those with telemetry first
 * @param from the earliest receive time of the packets
 * @param to the latest receive time of the packets
 * @param importId null if the log made no import
 */
record IngestResult(
        long packets,
        long samples,
        long positions,
        long readings,
        long duplicates,
        long rejected,
        List<LineError> errors,
        List<Notice> warnings,
        List<String> stations,
        @Nullable Instant from,
        @Nullable Instant to,

        @JsonProperty("import")
        @Schema(description = "The id of the import that the log made, by which it can be taken back")
        @Nullable
        Integer importId) {
    /**
     * A line that could not be used.
     *
     * @param line its number, from 1
     * @param code a stable name for the kind of error
     * @param message a readable description of the error
     */
    record LineError(long line, String code, String message) {}

    IngestResult with(List<Notice> more) {
        List<Notice> all = Stream.concat(warnings.stream(), more.stream()).toList();
        return new IngestResult(
                packets, samples, positions, readings, duplicates, rejected, errors, all, stations, from, to, importId);
    }

    IngestResult withoutImport() {
        return new IngestResult(
                packets,
                samples,
                positions,
                readings,
                duplicates,
                rejected,
                errors,
                warnings,
                stations,
                from,
                to,
                null);
    }

    boolean isEmpty() {
        return packets + rejected == 0;
    }
}

package org.aprstelemetry.query.reading;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;

/**
 * How well a station's telemetry gets through.
 *
 * @param samples how many transmissions were heard
 * @param duplicates how many further copies of them arrived
 * @param late how many samples arrived after a sample that was sent later
 * @param restarts how often the sequence counter restarted
 * @param missed how many samples were not received, judging by gaps in the sequence counter
 * @param heardShare samples / (samples + missed), from 0 to 1
 * @param counterCounts whether the sequence counter of its last samples counts; if not, missed and heardShare say nothing
 * @param first the time of the first sample
 * @param last the time of the last sample
 */
@Schema(name = "Totals")
public record TelemetryTotals(
        long samples,
        long duplicates,
        long late,
        long restarts,
        long missed,
        double heardShare,
        boolean counterCounts,
        Instant first,
        Instant last) {}

package org.aprstelemetry.history;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.aprstelemetry.codec.Position;
import org.aprstelemetry.codec.Telemetry;
import org.aprstelemetry.definitions.Readings;
import org.aprstelemetry.definitions.Timeline;
import org.aprstelemetry.order.Transmission;
import org.aprstelemetry.platform.database.Micros;
import org.jspecify.annotations.Nullable;

/**
 * One transmission of telemetry, however many copies of it arrived.
 *
 * @param time when it was sent, as well as can be told; never decreases along a history
 * @param receivedAt when its first copy arrived
 * @param heard how many copies arrived
 * @param format base91 for a block in a comment, classic for a T# report
 * @param sequence the station's counter
 * @param raw as many channels as were sent; null for one left empty
 * @param values the raw values through their equations
 * @param bits the binary channel as eight digits, B1 first
 * @param flags the names of the bits that match their sense
 * @param position where it was sent from
 * @param late whether it arrived after a successor
 * @param restart whether the counter started again here
 * @param missed how many of the counter's usual steps just before it nobody heard; 0 when that cannot be told
 */
record Sample(
        Instant time,
        Instant receivedAt,
        int heard,
        Telemetry.Format format,
        @Nullable Integer sequence,
        List<@Nullable BigDecimal> raw,
        List<@Nullable BigDecimal> values,
        @Nullable String bits,
        @Nullable List<String> flags,
        @Nullable Position position,
        boolean late,
        boolean restart,
        int missed) {
    static Sample of(Transmission sample, Timeline timeline) {
        Instant time = Micros.toInstant(sample.time());
        Readings readings =
                timeline.at(time).read(requireNonNull(sample.report().telemetry()));
        return new Sample(
                time,
                Micros.toInstant(sample.arrival()),
                1 + sample.copies().size(),
                readings.format(),
                readings.sequence(),
                readings.raw(),
                readings.values(),
                readings.bits(),
                readings.flags(),
                sample.report().fix(),
                sample.late(),
                sample.continuity().restart(),
                sample.continuity().missed());
    }
}

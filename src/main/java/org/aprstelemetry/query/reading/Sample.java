package org.aprstelemetry.query.reading;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aprstelemetry.codec.Position;
import org.aprstelemetry.codec.Telemetry;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.channel.ChannelCatalogue;
import org.aprstelemetry.model.order.Transmission;
import org.aprstelemetry.query.CsvTable;
import org.aprstelemetry.storage.definition.ScaledTelemetry;
import org.jspecify.annotations.Nullable;

/**
 * One transmission of telemetry, however many copies of it arrived.
 *
 * @param time the best estimate of when it was sent; it never decreases within a history
 * @param receivedAt when its first copy arrived
 * @param heard how many copies arrived
 * @param format base91 for a block in a comment, classic for a T# report
 * @param sequence the station's sequence counter
 * @param raw the raw value of each channel that was sent; null for a channel that was left empty
 * @param values the raw values, scaled by their equations; null where a correction leaves one out
 * @param bits the binary channel as eight digits, B1 first
 * @param flags the names of the bits that match their sense
 * @param position where it was sent from
 * @param late whether it arrived after a sample that was sent later
 * @param restart whether the sequence counter restarted at this sample
 * @param missed how many samples just before it were not received, judging by the sequence counter; 0 if unknown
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
    static Sample of(HistoryRow row) {
        Transmission sample = row.transmission();
        ScaledTelemetry scaled = row.scaling().scale(telemetry(row));
        return new Sample(
                row.time(),
                Micros.toInstant(sample.arrival()),
                1 + sample.copies().size(),
                scaled.format(),
                scaled.sequence(),
                scaled.raw(),
                scaled.values(),
                scaled.bits(),
                scaled.flags(),
                sample.content().fix(),
                sample.late(),
                sample.continuity().restart(),
                sample.continuity().missed());
    }

    /** The columns are the same for every station, but for those of earlier units that cannot be converted, which come last. */
    static CsvTable<HistoryRow> csv(AnswerColumns.Header header) {
        CsvTable<HistoryRow> table = new CsvTable<HistoryRow>()
                .column("time", HistoryRow::time)
                .column("sequence", row -> telemetry(row).sequence());
        Consumer<AnswerColumns.Column> add = column -> table.column(
                header.columns().label(column).title(), row -> header.columns().value(row, column));
        Stream.concat(ChannelCatalogue.ANALOG.stream(), ChannelCatalogue.BITS.stream())
                .map(AnswerColumns.Column::shared)
                .forEach(add);
        table.column("latitude", row -> row.coordinate(Position::latitude))
                .column("longitude", row -> row.coordinate(Position::longitude))
                .column("altitudeM", row -> row.values().get(ChannelCatalogue.ALTITUDE))
                .column("receivedAt", row -> Micros.toInstant(row.transmission().arrival()))
                .column("heard", row -> 1 + row.transmission().copies().size())
                .column("late", row -> row.transmission().late())
                .column("restart", row -> row.transmission().continuity().restart())
                .column("missed", row -> row.transmission().continuity().missed())
                .column("format", row -> telemetry(row).format());
        IntStream.range(0, Telemetry.ANALOG_CHANNELS)
                .forEach(channel -> table.column(
                        "raw" + (channel + 1),
                        row -> channel < telemetry(row).raw().size()
                                ? telemetry(row).raw().get(channel)
                                : null));
        header.shown().stream().filter(column -> column.otherUnit() != null).forEach(add);
        return table;
    }

    private static Telemetry telemetry(HistoryRow row) {
        return requireNonNull(row.transmission().content().telemetry());
    }
}

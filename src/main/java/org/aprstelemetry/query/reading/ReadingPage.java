package org.aprstelemetry.query.reading;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aprstelemetry.storage.definition.ChannelLabel;
import org.jspecify.annotations.Nullable;

/**
 * A page of what a station measured.
 *
 * @param station the station's name
 * @param channels the channels that these rows have or that were requested, labelled as of the newest row
 * @param rows a row for each transmission, in transmit order or its reverse
 * @param next the cursor of the next page, when there is one
 */
record ReadingPage(
        String station,
        List<ChannelLabel> channels,
        List<ReadingRow> rows,
        @Nullable String next) {

    /**
     * What one transmission measured.
     *
     * @param time the best estimate of when it was sent
     * @param values each channel's value, by the channel's key
     * @param station the tracker that sent it; only with the parameter "with"
     */
    record ReadingRow(
            Instant time,
            Map<String, BigDecimal> values,
            @Nullable String station) {
        static ReadingRow of(HistoryRow row, AnswerColumns columns) {
            Map<String, BigDecimal> values = new LinkedHashMap<>();
            columns.of(row).forEach(column -> values.put(column.key(), requireNonNull(columns.value(row, column))));
            return new ReadingRow(row.time(), values, columns.nameOf(row.station()));
        }
    }
}

package org.aprstelemetry.query.reading;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.aprstelemetry.codec.Decimals;
import org.aprstelemetry.codec.Position;
import org.aprstelemetry.model.EnumSpelling;
import org.aprstelemetry.model.channel.Channel;
import org.aprstelemetry.storage.definition.ChannelLabel;
import org.aprstelemetry.storage.definition.ChannelScaling;
import org.jspecify.annotations.Nullable;

/** Writes history rows as CSV. Most cells hold only times, numbers and fixed words, which need no quoting. */
final class CsvTable {

    static final String TYPE = "text/csv;charset=UTF-8";

    /** Finds where a spreadsheet would read a title as a formula, even if it splits cells at semicolons. */
    private static final Pattern FORMULA_START = Pattern.compile("(^|;)(?=[\\s\"]*[=+@-])");

    private final List<String> titles = new ArrayList<>();
    private final List<Function<HistoryRow, @Nullable Object>> cells = new ArrayList<>();

    /** The choices of the {@code format} parameter. */
    enum HistoryFormat {
        JSON,
        CSV;

        @Override
        public String toString() {
            return EnumSpelling.of(this);
        }
    }

    CsvTable column(String title, Function<HistoryRow, @Nullable Object> cell) {
        titles.add(inert(title));
        cells.add(cell);
        return this;
    }

    /** Adds a column that is titled with a channel's name and unit. */
    CsvTable column(ChannelLabel label, Function<HistoryRow, @Nullable Object> cell) {
        return column(label.name() + (label.unit() == null ? "" : " (" + label.unit() + ")"), cell);
    }

    /** Adds a column of text, which is quoted and cannot be taken for a formula. */
    CsvTable textColumn(String title, Function<HistoryRow, @Nullable String> text) {
        return column(title, row -> CSVFormat.RFC4180.format(inert(String.valueOf(text.apply(row)))));
    }

    CsvTable channels(Collection<Channel> channels, ChannelScaling scaling) {
        for (Channel channel : channels) {
            column(scaling.label(channel), row -> row.values().get(channel));
        }
        return this;
    }

    CsvTable coordinates() {
        return column("latitude", row -> coordinate(row, Position::latitude))
                .column("longitude", row -> coordinate(row, Position::longitude));
    }

    void write(Iterable<List<HistoryRow>> chunks, OutputStream out) throws IOException {
        Writer text = new OutputStreamWriter(out, UTF_8);
        if (!US_ASCII.newEncoder().canEncode(String.join("", titles))) {
            // Excel needs a byte-order mark to read UTF-8, but it breaks scripts, so only non-ASCII titles get one.
            text.write('\uFEFF');
        }
        StringBuilder lines = new StringBuilder();
        CSVFormat.RFC4180.printRecord(lines, titles.toArray());
        for (List<HistoryRow> chunk : chunks) {
            chunk.forEach(row -> append(lines, row));
            text.append(lines);
            lines.setLength(0);
        }
        text.append(lines).flush();
    }

    private static String inert(String text) {
        return FORMULA_START.matcher(text).replaceAll("$1'");
    }

    private void append(StringBuilder line, HistoryRow row) {
        for (int i = 0; i < cells.size(); i++) {
            Object cell = cells.get(i).apply(row);
            line.append(i == 0 ? "" : ",")
                    .append(
                            cell instanceof BigDecimal number
                                    ? Decimals.shortest(number).toPlainString()
                                    : Objects.toString(cell, ""));
        }
        line.append("\r\n");
    }

    private static @Nullable BigDecimal coordinate(HistoryRow row, ToDoubleFunction<Position> getter) {
        Position fix = row.transmission().content().fix();
        return fix == null ? null : BigDecimal.valueOf(getter.applyAsDouble(fix));
    }
}

package org.aprstelemetry.query;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.aprstelemetry.codec.Decimals;
import org.aprstelemetry.model.EnumSpelling;
import org.jspecify.annotations.Nullable;

/** Writes rows as CSV. Most cells hold only times, numbers and fixed words, which need no quoting. */
public final class CsvTable<R> {

    public static final String TYPE = "text/csv;charset=UTF-8";

    /** Finds where a spreadsheet would read a title as a formula, even if it splits cells at semicolons. */
    private static final Pattern FORMULA_START = Pattern.compile("(^|;)(?=[\\s\"]*[=+@-])");

    private final List<String> titles = new ArrayList<>();
    private final List<Function<R, @Nullable Object>> cells = new ArrayList<>();

    /** The choices of the {@code format} parameter. */
    public enum HistoryFormat {
        JSON,
        CSV;

        @Override
        public String toString() {
            return EnumSpelling.of(this);
        }
    }

    public CsvTable<R> column(String title, Function<R, @Nullable Object> cell) {
        titles.add(inert(title));
        cells.add(cell);
        return this;
    }

    /** Adds a column of text, which is quoted and cannot be taken for a formula. */
    public CsvTable<R> textColumn(String title, Function<R, @Nullable String> text) {
        return column(
                title,
                row -> Optional.ofNullable(text.apply(row))
                        .map(cell -> CSVFormat.RFC4180.format(inert(cell)))
                        .orElse(null));
    }

    public void write(Iterable<List<R>> chunks, OutputStream out) throws IOException {
        Writer text = new OutputStreamWriter(out, UTF_8);
        if (!US_ASCII.newEncoder().canEncode(String.join("", titles))) {
            // Excel needs a byte-order mark to read UTF-8, but it breaks scripts, so only non-ASCII titles get one.
            text.write('\uFEFF');
        }
        StringBuilder lines = new StringBuilder();
        CSVFormat.RFC4180.printRecord(lines, titles.toArray());
        for (List<R> chunk : chunks) {
            chunk.forEach(row -> append(lines, row));
            text.append(lines);
            lines.setLength(0);
        }
        text.append(lines).flush();
    }

    private static String inert(String text) {
        return FORMULA_START.matcher(text).replaceAll("$1'");
    }

    private void append(StringBuilder line, R row) {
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
}

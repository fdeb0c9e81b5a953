package org.aprstelemetry.ingest.logfile;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** Splits the rows of a table, and finds the time in their cells. */
final class CsvCells {
    static final String DELIMITERS = "\t;,";
    static final Pattern TIME_TITLE = Pattern.compile("(?i)time|date|received|utc|heard|epoch|^ts$");

    private CsvCells() {}

    static char delimiter(String text) {
        return (char)
                DELIMITERS.chars().filter(c -> text.indexOf(c) >= 0).findFirst().orElse(',');
    }

    static List<String> split(String row, char delimiter) {
        if (row.indexOf('"') >= 0) {
            CSVFormat format =
                    CSVFormat.DEFAULT.builder().setDelimiter(delimiter).get();
            try (CSVParser parser = CSVParser.parse(row, format)) {
                return parser.stream().flatMap(CSVRecord::stream).collect(Collectors.toCollection(ArrayList::new));
            } catch (IOException | UncheckedIOException unbalanced) {
                // The row is not quoted CSV. The quotes belong to the packet, so the row is split at each delimiter.
            }
        }
        return new ArrayList<>(List.of(row.split(String.valueOf(delimiter), -1)));
    }

    /** The time in the cells of a table's time columns. Text that is no time gives an error. */
    static ParsedTime time(List<String> timeCells, TimeParser times) {
        List<String> filled = timeCells.stream().filter(cell -> !cell.isBlank()).toList();
        ParsedTime time = firstTime(filled, times);
        return time != null
                ? time
                : filled.isEmpty()
                        ? ParsedTime.NONE
                        : times.parseSerialDate(filled.get(0).strip());
    }

    /** The first full date and time, in one cell or two adjacent ones. Failing that, the first partial time. */
    static @Nullable ParsedTime firstTime(List<String> cells, TimeParser times) {
        for (int i = 0; i < cells.size(); i++) {
            String cell = cells.get(i).strip();
            ParsedTime time = times.parseComplete(cell);
            if (time == null && i + 1 < cells.size()) {
                time = times.parseComplete(cell + " " + cells.get(i + 1).strip());
            }
            if (time != null) {
                return time;
            }
        }
        return cells.stream()
                .map(cell -> times.parse(cell.strip()))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }
}

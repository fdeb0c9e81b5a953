package org.aprstelemetry.ingest.logfile;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.aprstelemetry.codec.InvalidFieldException;
import org.aprstelemetry.codec.Notice;
import org.jspecify.annotations.Nullable;

/** A table of decoded fields, whose rows become the packets that say the same. */
final class FieldTableShape extends LogShape {
    private static final String REBUILT =
            "The log is a table of decoded fields, from which the packets were rebuilt, so they are not the bytes that were sent";
    private static final Notice NO_STATION =
            new Notice("no-station", "The table has no callsign; set station to the one that it is about");

    /** Dire Wolf writes the titles only into a new file, so a part of its log is known by its rows. */
    private static final Pattern DIRE_WOLF_ROW = Pattern.compile(
            "\\d{1,2},\\d{10},\\d{4}-\\d\\d-\\d\\dT[\\d:]{8}Z,[\\w-]{1,9},[\\w?-]{0,10},[^,>]{0,20},\\d,");

    private static final Pattern MAY_BE_TITLES = Pattern.compile("(?i)lng|isotime|data hex");

    private final TimeParser times;
    private final @Nullable String station;
    private @Nullable Columns columns;

    private record Columns(FieldTable table, char delimiter, List<String> titles) {
        Notice warning() {
            List<String> unused = titles.stream()
                    .filter(title -> !title.isEmpty() && !table.titles().contains(title))
                    .toList();
            return new Notice(
                    "packets-rebuilt",
                    REBUILT + (unused.isEmpty() ? "" : ". These columns were not read: " + String.join(", ", unused)));
        }
    }

    FieldTableShape(TimeParser times, @Nullable String station) {
        this.times = times;
        this.station = station;
    }

    @Override
    void read(LogLine line, Consumer<LogLine> next) {
        String text = line.text();
        if (line.startsWithPacket() || text.isEmpty()) {
            next.accept(line);
        } else if (!readTitles(text)) {
            if (columns == null && DIRE_WOLF_ROW.matcher(text).lookingAt()) {
                columns = new Columns(FieldTable.DIRE_WOLF, ',', FieldTable.DIRE_WOLF.titles());
            }
            next.accept(columns == null ? line : rebuilt(line, columns));
        }
    }

    private boolean readTitles(String text) {
        if (text.indexOf('>') >= 0 || !MAY_BE_TITLES.matcher(text).find()) {
            return false;
        }
        char delimiter = CsvCells.delimiter(text);
        List<String> titles = CsvCells.split(text, delimiter).stream()
                .map(title -> title.strip().toLowerCase(Locale.ROOT))
                .toList();
        // A column of whole packets is better than fields, and is read by CsvShape.
        Optional<FieldTable> table = FieldTable.withTitles(titles)
                .filter(any -> titles.stream().noneMatch(CsvShape.PACKET_TITLE.asMatchPredicate()));
        table.ifPresent(found -> columns = new Columns(found, delimiter, titles));
        return table.isPresent();
    }

    private LogLine rebuilt(LogLine line, Columns header) {
        List<String> cells = CsvCells.split(line.text(), header.delimiter());
        int count = header.titles().size();
        if (cells.stream().allMatch(String::isBlank)) {
            return line.with("");
        }
        if (cells.size() > count) {
            // The last column is the comment, which scripts often leave unquoted.
            cells.set(
                    count - 1, String.join(String.valueOf(header.delimiter()), cells.subList(count - 1, cells.size())));
        }
        TableRow row = new TableRow(header.titles(), cells);
        try {
            String packet = switch (header.table()) {
                case APRS_FI -> station == null ? null : RebuiltPackets.fromAprsFi(row, station);
                case DIRE_WOLF -> RebuiltPackets.fromDireWolf(row);
                case SDRANGEL -> RebuiltPackets.fromAddresses(row);
            };
            ParsedTime time = CsvCells.time(
                    header.table().timeTitles().stream().map(row::text).toList(), times);
            return packet == null
                    ? line.withError(NO_STATION)
                    : line.with(packet, time).withWarning(header.warning());
        } catch (InvalidFieldException e) {
            return line.withError(
                    new Notice("invalid-row", "No packet can be rebuilt from the row: " + e.getMessage()));
        }
    }
}

package org.aprstelemetry.ingest.logfile;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table with a packet column, with commas, semicolons or tabs, and with a header row or none. */
final class CsvShape extends LogShape {
    static final Pattern PACKET_TITLE =
            Pattern.compile("(?i)(?:aprs|raw)?[ _-]?(?:packets?|raw|frame|tnc2|line)(?:[ _-]?(?:data|text|raw))?");

    private static final Pattern PACKET_CELL = Pattern.compile("(^|[,;\\t]) ?(\"?)(?=[\\w-]{1,9}>\\w)");
    private static final Pattern EMPTY_ROW = Pattern.compile("sep=.|[,;\\t\"]+");

    private final TimeParser times;
    private @Nullable Columns columns;

    CsvShape(TimeParser times) {
        this.times = times;
    }

    @Override
    void read(LogLine line, Consumer<LogLine> next) {
        String text = line.text();
        if ((columns == null && line.startsWithPacket()) || text.isEmpty()) {
            next.accept(line);
        } else if (text.indexOf('>') >= 0 || text.indexOf('|') >= 0) {
            next.accept(columns == null ? withoutHeader(line) : withHeader(line, columns));
        } else if (!EMPTY_ROW.matcher(text).matches() && !readHeader(text)) {
            next.accept(line);
        }
    }

    private boolean readHeader(String text) {
        char delimiter = CsvCells.delimiter(text);
        List<String> titles =
                CsvCells.split(text, delimiter).stream().map(String::strip).toList();
        int packet = IntStream.range(0, titles.size())
                .filter(i -> PACKET_TITLE.matcher(titles.get(i)).matches())
                .findFirst()
                .orElse(-1);
        if (packet >= 0 && titles.size() > 1) {
            List<Integer> time = IntStream.range(0, titles.size())
                    .filter(i -> CsvCells.TIME_TITLE.matcher(titles.get(i)).find())
                    .boxed()
                    .toList();
            columns = new Columns(delimiter, titles.size(), packet, time);
        }
        return packet >= 0;
    }

    private LogLine withHeader(LogLine line, Columns header) {
        List<String> cells = CsvCells.split(line.text(), header.delimiter());
        // With tabs as the delimiter, an empty first cell was stripped as indentation, so it is put back.
        if (header.delimiter() == '\t'
                && cells.size() == header.count() - 1
                && header.packet() > 0
                && cells.get(header.packet() - 1).contains(">")) {
            cells.add(0, "");
        }
        if (cells.size() <= header.packet()) {
            return line;
        }
        // Scripts often leave the packet unquoted, so any surplus cells are parts of the packet.
        int surplus = Math.max(0, cells.size() - header.count());
        List<String> packetCells = cells.subList(header.packet(), header.packet() + surplus + 1);
        String packet = String.join(String.valueOf(header.delimiter()), packetCells);
        packetCells.subList(1, packetCells.size()).clear();
        List<String> timeCells = header.time().stream()
                .filter(i -> i < cells.size())
                .map(cells::get)
                .toList();
        return line.with(Whitespace.stripLeading(packet), CsvCells.time(timeCells, times));
    }

    private LogLine withoutHeader(LogLine line) {
        String text = line.text();
        int arrow = text.indexOf('>');
        // Only the text before the first ">" is searched, so a packet's own commas and quotes are not taken for CSV.
        int start = Math.max(0, arrow - 13);
        if (start > 0 && text.substring(start, arrow).chars().allMatch(c -> CsvCells.DELIMITERS.indexOf(c) < 0)) {
            return line;
        }
        Matcher cell = PACKET_CELL
                .matcher(text)
                .useAnchoringBounds(false)
                .useTransparentBounds(true)
                .region(start, Math.max(start, arrow));
        if (arrow < 0 || !cell.find()) {
            return line;
        }
        char delimiter = cell.group(1).isEmpty()
                ? CsvCells.delimiter(text.substring(text.lastIndexOf('"') + 1))
                : cell.group(1).charAt(0);
        List<String> cells = CsvCells.split(text.substring(0, cell.start()), delimiter);
        String packet = text.substring(cell.end());
        if (!cell.group(2).isEmpty()) {
            List<String> rest = CsvCells.split(text.substring(cell.start(2)), delimiter);
            if (rest.isEmpty()) {
                return line;
            }
            packet = rest.remove(0);
            cells.addAll(rest);
        }
        return line.with(packet, requireNonNullElse(CsvCells.firstTime(cells, times), ParsedTime.NONE));
    }

    private record Columns(char delimiter, int count, int packet, List<Integer> time) {}
}

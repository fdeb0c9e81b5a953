package org.aprstelemetry.query.reading;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.channel.ChannelCatalogue;
import org.aprstelemetry.model.order.Transmission;
import org.aprstelemetry.platform.database.ChunkedIterator;
import org.aprstelemetry.platform.database.PartitionService;
import org.aprstelemetry.storage.BinaryReader;
import org.aprstelemetry.storage.BinaryWriter;
import org.aprstelemetry.storage.definition.ChannelScaling;
import org.aprstelemetry.storage.summary.Summariser;
import org.aprstelemetry.storage.summary.TimeBlock;
import org.aprstelemetry.storage.transmission.HistoryService;
import org.aprstelemetry.storage.transmission.RequiredContent;
import org.springframework.stereotype.Component;

/** Summarises raw values, dividing each time block into 64 cells. A summary has the cells that hold rows, in order. */
@Component
final class ReadingSummariser implements Summariser<HistoryRow, List<SummaryCell>> {
    static final int CELLS = 64;

    private final HistoryService history;

    ReadingSummariser(HistoryService history) {
        this.history = history;
    }

    @Override
    public int kind() {
        return 4;
    }

    @Override
    public PartitionService.Table table() {
        return PartitionService.Table.TRANSMISSION;
    }

    @Override
    public Iterator<HistoryRow> rows(List<String> keys, TimeRange range) {
        ClimbCalculator climb = new ClimbCalculator();
        Map<String, Long> latestRevisions = keys.stream().collect(toMap(key -> key, key -> Long.MAX_VALUE));
        return ChunkedIterator.map(history.all(keys, RequiredContent.ANY, range), sent -> {
            if (climb.needsPreviousFix(sent)) {
                history.scan(ClimbCalculator.previousFixQuery(latestRevisions, sent))
                        .forEach(before -> climb.advance(before.transmission()));
            }
            return rawRow(keys.get(0), sent, climb);
        });
    }

    /** Reads a station's rows of several short ranges in two statements, and makes a cell of each row. */
    List<List<SummaryCell>> singleRows(String key, List<TimeRange> ranges) {
        List<List<Transmission>> found = history.allOfEach(key, RequiredContent.ANY_VALUE, ranges);
        List<Optional<Transmission>> firstFixes = found.stream()
                .map(rows -> rows.stream()
                        .filter(new ClimbCalculator()::needsPreviousFix)
                        .findFirst())
                .toList();
        Iterator<Optional<Transmission>> previousFixes = history.lastOfEach(
                        RequiredContent.ALTITUDE,
                        firstFixes.stream()
                                .flatMap(Optional::stream)
                                .map(fix -> ClimbCalculator.previousFixQuery(Map.of(key, Long.MAX_VALUE), fix))
                                .toList())
                .iterator();
        List<List<SummaryCell>> cells = new ArrayList<>();
        for (int i = 0; i < found.size(); i++) {
            ClimbCalculator climb = new ClimbCalculator();
            if (firstFixes.get(i).isPresent()) {
                previousFixes.next().ifPresent(climb::advance);
            }
            cells.add(cells(
                    found.get(i).stream().map(sent -> rawRow(key, sent, climb)).toList()));
        }
        return cells;
    }

    @Override
    public long time(HistoryRow row) {
        return row.transmission().time();
    }

    @Override
    public List<SummaryCell> sum(List<HistoryRow> rows, TimeBlock block) {
        return merge(List.of(cells(rows)), block);
    }

    @Override
    public List<SummaryCell> merge(List<List<SummaryCell>> parts, TimeBlock block) {
        Map<Long, SummaryCell> byStart = new LinkedHashMap<>();
        for (List<SummaryCell> part : parts) {
            for (SummaryCell cell : part) {
                SummaryCell earlier = byStart.putIfAbsent(cell.range().fromMicros() & -(block.length() / CELLS), cell);
                if (earlier != null) {
                    earlier.add(cell);
                }
            }
        }
        return List.copyOf(byStart.values());
    }

    @Override
    public void write(List<SummaryCell> cells, BinaryWriter out) {
        List<SummaryCell.Shape> shapes = cells.stream()
                .flatMap(cell -> cell.shapes().keySet().stream())
                .distinct()
                .toList();
        out.list(
                shapes,
                shape -> out.number(shape.sample() ? 1 : 0).list(shape.channels(), channel -> out.text(channel.key())));
        out.list(cells, cell -> {
            out.list(
                    cell.shapes().entrySet(), rows -> rows.getValue().write(out.number(shapes.indexOf(rows.getKey()))));
            cell.rain().write(out);
        });
    }

    @Override
    public List<SummaryCell> read(BinaryReader in) {
        List<SummaryCell.Shape> shapes = in.list(() ->
                new SummaryCell.Shape(in.number() == 1, in.list(() -> ChannelCatalogue.parse("summary", in.text()))));
        return in.list(() -> {
            Map<SummaryCell.Shape, RowStatistics> byShape = new LinkedHashMap<>(4);
            for (long left = in.number(); left > 0; left--) {
                SummaryCell.Shape shape = shapes.get((int) in.number());
                byShape.put(shape, RowStatistics.read(in, shape.channels()));
            }
            return new SummaryCell(byShape, Rainfall.read(in));
        });
    }

    private static HistoryRow rawRow(String key, Transmission sent, ClimbCalculator climb) {
        return HistoryRow.of(key, sent, ChannelScaling.NONE, climb.advance(sent), channel -> true);
    }

    private static List<SummaryCell> cells(List<HistoryRow> rows) {
        return rows.stream().map(SummaryCell::of).filter(Objects::nonNull).toList();
    }
}

package org.aprstelemetry.query.reading;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.channel.Channel;
import org.aprstelemetry.model.channel.ChannelCatalogue;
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

/**
 * Summarises raw values, dividing each time block into 64 cells. Rows with different sets of channels are summarised
 * separately, so that a series of selected channels counts only the rows that have one of those channels.
 */
@Component
final class ReadingSummariser implements Summariser<HistoryRow, List<ReadingSummariser.Cell>> {
    static final int CELLS = 64;

    private final HistoryService history;

    ReadingSummariser(HistoryService history) {
        this.history = history;
    }

    /** Whether a row is a telemetry sample, and which channels it has. */
    record Shape(boolean sample, List<Channel> channels) {}

    /** The statistics of the rows that have the same shape and fall into the same cell. */
    record Cell(Shape shape, RowStatistics statistics) {}

    private record CellKey(long cellStart, Shape shape) {}

    @Override
    public int kind() {
        return 0;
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
            return HistoryRow.of(keys.get(0), sent, ChannelScaling.NONE, climb.advance(sent), channel -> true);
        });
    }

    @Override
    public long time(HistoryRow row) {
        return row.transmission().time();
    }

    @Override
    public List<Cell> sum(List<HistoryRow> rows, TimeBlock block) {
        List<Cell> rowCells = new ArrayList<>(rows.size());
        for (HistoryRow row : rows) {
            if (row.values().isEmpty() && !row.transmission().kind().isTelemetry()) {
                continue;
            }
            RowStatistics statistics = RowStatistics.of(row, true);
            rowCells.add(new Cell(
                    new Shape(row.transmission().kind().isTelemetry(), List.copyOf(statistics.channels())),
                    statistics));
        }
        return merge(List.of(rowCells), block);
    }

    @Override
    public List<Cell> merge(List<List<Cell>> parts, TimeBlock block) {
        Map<CellKey, Cell> cells = new LinkedHashMap<>();
        for (List<Cell> part : parts) {
            for (Cell cell : part) {
                Cell existing = cells.putIfAbsent(
                        new CellKey(cell.statistics().firstMicros() & -(block.length() / CELLS), cell.shape()), cell);
                if (existing != null) {
                    existing.statistics().add(cell.statistics());
                }
            }
        }
        return List.copyOf(cells.values());
    }

    @Override
    public void write(List<Cell> cells, BinaryWriter out) {
        List<Shape> shapes = cells.stream().map(Cell::shape).distinct().toList();
        out.list(
                shapes,
                shape -> out.number(shape.sample() ? 1 : 0).list(shape.channels(), channel -> out.text(channel.key())));
        out.list(cells, cell -> cell.statistics().write(out.number(shapes.indexOf(cell.shape()))));
    }

    @Override
    public List<Cell> read(BinaryReader in) {
        List<Shape> shapes =
                in.list(() -> new Shape(in.number() == 1, in.list(() -> ChannelCatalogue.parse("summary", in.text()))));
        return in.list(() -> {
            Shape shape = shapes.get((int) in.number());
            return new Cell(shape, RowStatistics.read(in, shape.channels()));
        });
    }
}

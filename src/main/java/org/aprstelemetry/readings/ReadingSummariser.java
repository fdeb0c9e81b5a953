package org.aprstelemetry.readings;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aprstelemetry.channels.Channel;
import org.aprstelemetry.channels.Channels;
import org.aprstelemetry.definitions.Scaling;
import org.aprstelemetry.platform.database.Chunks;
import org.aprstelemetry.platform.database.Partitions;
import org.aprstelemetry.summaries.Block;
import org.aprstelemetry.summaries.Packer;
import org.aprstelemetry.summaries.Period;
import org.aprstelemetry.summaries.Summariser;
import org.aprstelemetry.summaries.Unpacker;
import org.aprstelemetry.transmissions.Histories;
import org.aprstelemetry.transmissions.Holding;
import org.springframework.stereotype.Component;

/**
 * Sums up raw values in the cells of a block. Rows with different channels are kept apart, so that a series of some
 * channels counts just the rows that have one.
 */
@Component
final class ReadingSummariser implements Summariser<Row, List<ReadingSummariser.Cell>> {
    static final int CELLS = 64;

    private final Histories histories;

    ReadingSummariser(Histories histories) {
        this.histories = histories;
    }

    /** What some rows have in common. */
    record Shape(boolean sample, List<Channel> channels) {}

    /** The rows of one shape in one cell. */
    record Cell(Shape shape, Tally tally) {}

    private record Key(long cell, Shape shape) {}

    @Override
    public int kind() {
        return 0;
    }

    @Override
    public Partitions.Table table() {
        return Partitions.Table.TRANSMISSION;
    }

    @Override
    public Iterator<Row> rows(List<String> keys, Period period) {
        Climb climb = new Climb();
        Map<String, Long> now = keys.stream().collect(toMap(key -> key, key -> Long.MAX_VALUE));
        return Chunks.map(histories.all(keys, Holding.ANY_VALUE, period.range()), sent -> {
            if (climb.needsFixBefore(sent)) {
                histories.scan(Climb.fixBefore(now, sent)).forEach(before -> climb.to(before.transmission()));
            }
            return Row.of(sent, Scaling.NONE, climb.to(sent), channel -> true);
        });
    }

    @Override
    public long time(Row row) {
        return row.transmission().time();
    }

    @Override
    public List<Cell> sum(List<Row> rows, Block block) {
        List<Cell> each = new ArrayList<>(rows.size());
        for (Row row : rows) {
            Tally tally = Tally.of(row, true);
            each.add(
                    new Cell(new Shape(row.transmission().kind().isTelemetry(), List.copyOf(tally.channels())), tally));
        }
        return merge(List.of(each), block);
    }

    @Override
    public List<Cell> merge(List<List<Cell>> parts, Block block) {
        Map<Key, Cell> cells = new LinkedHashMap<>();
        for (List<Cell> part : parts) {
            for (Cell cell : part) {
                Cell known = cells.putIfAbsent(
                        new Key(cell.tally().first() & -(block.length() / CELLS), cell.shape()), cell);
                if (known != null) {
                    known.tally().add(cell.tally());
                }
            }
        }
        return List.copyOf(cells.values());
    }

    @Override
    public void write(List<Cell> cells, Packer out) {
        List<Shape> shapes = cells.stream().map(Cell::shape).distinct().toList();
        out.list(
                shapes,
                shape -> out.number(shape.sample() ? 1 : 0).list(shape.channels(), channel -> out.text(channel.key())));
        out.list(cells, cell -> cell.tally().write(out.number(shapes.indexOf(cell.shape()))));
    }

    @Override
    public List<Cell> read(Unpacker in) {
        List<Shape> shapes =
                in.list(() -> new Shape(in.number() == 1, in.list(() -> Channels.parse("summary", in.text()))));
        return in.list(() -> {
            Shape shape = shapes.get((int) in.number());
            return new Cell(shape, Tally.read(in, shape.channels()));
        });
    }
}

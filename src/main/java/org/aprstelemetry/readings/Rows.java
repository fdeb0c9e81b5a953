package org.aprstelemetry.readings;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.aprstelemetry.channels.Channels;
import org.aprstelemetry.definitions.Definitions;
import org.aprstelemetry.definitions.Scaling;
import org.aprstelemetry.definitions.Timeline;
import org.aprstelemetry.order.Transmission;
import org.aprstelemetry.platform.database.Micros;
import org.aprstelemetry.platform.web.Paging;
import org.aprstelemetry.platform.web.TimeRange;
import org.aprstelemetry.transmissions.Filed;
import org.aprstelemetry.transmissions.Histories;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Reads histories. Each chunk is a short transaction of its own, so a slow client holds no connection. */
@Service
public final class Rows {

    private static final int CHUNK = 2000;

    private final Histories histories;
    private final Definitions definitions;

    Rows(Histories histories, Definitions definitions) {
        this.histories = histories;
        this.definitions = definitions;
    }

    /** Some rows, and the cursor of the next page when there is one. */
    public record Page(List<Row> rows, @Nullable String next) {}

    /** The rows of some transmissions, and where to go on unless they were the last. */
    private record Chunk(List<Row> rows, @Nullable Cursor rest) {}

    public Page page(Selection selection, Paging.Direction order, int limit, @Nullable String cursor) {
        Cursor at = cursor == null ? Cursor.start(selection, order) : Cursor.read(selection, order, cursor);
        List<Row> found = first(at, limit + 1);
        return new Page(
                found.subList(0, Math.min(limit, found.size())),
                Paging.next(found, limit, last -> at.past(last.transmission()).text()));
    }

    /** All of the selection, read as the iteration goes on. Each pass gives the same rows. */
    public Iterable<List<Row>> all(Selection selection, Paging.Direction order) {
        Cursor start = Cursor.start(selection, order);
        return () -> chunks(start, CHUNK).iterator();
    }

    /** From the selection's first row to its last. */
    TimeRange extent(Cursor start) {
        return Row.extent(Stream.of(start, start.reversed())
                .flatMap(end -> first(end, 1).stream())
                .toList());
    }

    /** The definitions that name the selection's channels, in this part of its range. */
    public Timeline timeline(Selection selection, TimeRange part) {
        return scalings(selection, part).of(selection.payload().first().key());
    }

    /** The definitions at the selection's last row. */
    public Scaling lastScaling(Selection selection) {
        TimeRange last = Row.extent(first(Cursor.start(selection, Paging.Direction.DESC), 1));
        return timeline(selection, last).at(last.to());
    }

    Stream<Row> from(Cursor start) {
        return chunks(start, CHUNK).flatMap(List::stream);
    }

    List<Row> first(Cursor start, int count) {
        List<Row> rows = new ArrayList<>();
        for (Iterator<List<Row>> chunks = chunks(start, count).iterator(); rows.size() < count && chunks.hasNext(); ) {
            rows.addAll(chunks.next());
        }
        return rows.subList(0, Math.min(count, rows.size()));
    }

    private Stream<List<Row>> chunks(Cursor start, int firstSize) {
        return Stream.iterate(
                        Optional.of(read(start, firstSize)),
                        Optional::isPresent,
                        chunk -> chunk.map(Chunk::rest).map(rest -> read(rest, CHUNK)))
                .map(chunk -> chunk.orElseThrow().rows());
    }

    private Chunk read(Cursor at, int size) {
        List<Filed> found = new ArrayList<>(histories.scan(at.onward(size)));
        if (found.isEmpty()) {
            return new Chunk(List.of(), null);
        }
        Cursor rest = found.size() < size ? null : at.past(found.get(size - 1).transmission());
        boolean backwards = at.order() == Paging.Direction.DESC;
        if (backwards) {
            Collections.reverse(found);
        }
        List<Row> rows = rows(at, found);
        if (backwards) {
            Collections.reverse(rows);
        }
        return new Chunk(rows, rest);
    }

    private List<Row> rows(Cursor at, List<Filed> oldestFirst) {
        Selection selection = at.selection();
        Transmission oldest = oldestFirst.get(0).transmission();
        Transmission newest = oldestFirst.get(oldestFirst.size() - 1).transmission();
        Scalings scalings =
                scalings(selection, new TimeRange(Micros.toInstant(oldest.time()), Micros.toInstant(newest.time())));
        Map<String, Timeline> timelines = scalings.keys().stream().collect(toMap(key -> key, scalings::of));
        Scaling hiding = scalings.of(selection.payload().first().key()).latest();
        Climb climb = new Climb();
        if (selection.shows(Channels.CLIMB, hiding)) {
            histories.scan(at.fixBefore(oldest)).forEach(before -> climb.to(before.transmission()));
        }
        List<Row> rows = new ArrayList<>(oldestFirst.size());
        for (Filed filed : oldestFirst) {
            Transmission sent = filed.transmission();
            Scaling scaling = requireNonNull(timelines.get(filed.station())).at(Micros.toInstant(sent.time()));
            Row row = Row.of(sent, scaling, climb.to(sent), channel -> selection.shows(channel, hiding));
            if (selection.keeps(row)) {
                rows.add(row);
            }
        }
        return rows;
    }

    private Scalings scalings(Selection selection, TimeRange part) {
        TimeRange range = selection.applied() == Selection.Applied.LATEST ? TimeRange.END : part;
        List<String> keys = selection.payload().keys();
        return new Scalings(keys, definitions.of(keys.stream().collect(toMap(key -> key, key -> range))));
    }
}

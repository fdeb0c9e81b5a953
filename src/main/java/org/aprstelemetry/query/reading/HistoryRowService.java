package org.aprstelemetry.query.reading;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.time.Clock;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.aprstelemetry.model.Direction;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.channel.ChannelCatalogue;
import org.aprstelemetry.model.order.Transmission;
import org.aprstelemetry.query.Paging;
import org.aprstelemetry.storage.definition.ChannelScaling;
import org.aprstelemetry.storage.definition.DefinitionService;
import org.aprstelemetry.storage.definition.DefinitionTimeline;
import org.aprstelemetry.storage.transmission.HistoryQuery;
import org.aprstelemetry.storage.transmission.HistoryService;
import org.aprstelemetry.storage.transmission.StationTransmission;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Reads histories. Each chunk is a short transaction of its own, so a slow client holds no connection. */
@Service
final class HistoryRowService {

    private static final int CHUNK = 2000;

    private final HistoryService history;
    private final DefinitionService definitions;
    private final Clock clock;

    HistoryRowService(HistoryService history, DefinitionService definitions, Clock clock) {
        this.history = history;
        this.definitions = definitions;
        this.clock = clock;
    }

    /** Some rows, and the cursor of the next page when there is one. */
    record Page(List<HistoryRow> rows, @Nullable String next) {}

    /** The rows of some transmissions, and where to go on unless they were the last. */
    private record Chunk(List<HistoryRow> rows, @Nullable HistoryCursor rest) {}

    Page page(RowSelection selection, Direction order, int limit, @Nullable String cursor) {
        HistoryCursor at = HistoryCursor.of(selection, order, cursor, clock.instant());
        List<HistoryRow> found = first(at, limit + 1, history::page);
        return new Page(
                found.subList(0, Math.min(limit, found.size())),
                Paging.next(found, limit, last -> at.past(last.transmission()).text()));
    }

    /** All of the selection, read as the iteration goes on. Each pass gives the same rows. */
    Iterable<List<HistoryRow>> all(RowSelection selection, Direction order) {
        HistoryCursor start = HistoryCursor.start(selection, order);
        return () -> chunks(start, CHUNK, history::scan).iterator();
    }

    /** From the selection's first row to its last. */
    TimeRange extent(HistoryCursor start) {
        return HistoryRow.extent(Stream.of(start, start.reversed())
                .flatMap(end -> first(end, 1).stream())
                .toList());
    }

    /** The definitions that name the selection's channels, in this part of its range. */
    DefinitionTimeline timeline(RowSelection selection, TimeRange part) {
        return scalings(selection, part).of(selection.group().first().key());
    }

    /** The definitions at the selection's last row. */
    ChannelScaling lastScaling(RowSelection selection) {
        TimeRange last = HistoryRow.extent(first(HistoryCursor.start(selection, Direction.DESC), 1));
        return timeline(selection, last).at(last.to());
    }

    Stream<HistoryRow> from(HistoryCursor start) {
        return chunks(start, CHUNK, history::scan).flatMap(List::stream);
    }

    List<HistoryRow> first(HistoryCursor start, int count) {
        return first(start, count, history::scan);
    }

    private List<HistoryRow> first(
            HistoryCursor start, int count, Function<HistoryQuery, List<StationTransmission>> reader) {
        List<HistoryRow> rows = new ArrayList<>();
        for (Iterator<List<HistoryRow>> chunks = chunks(start, count, reader).iterator();
                rows.size() < count && chunks.hasNext(); ) {
            rows.addAll(chunks.next());
        }
        return rows.subList(0, Math.min(count, rows.size()));
    }

    private Stream<List<HistoryRow>> chunks(
            HistoryCursor start, int firstSize, Function<HistoryQuery, List<StationTransmission>> reader) {
        return Stream.iterate(
                        Optional.of(read(start, firstSize, reader)),
                        Optional::isPresent,
                        chunk -> chunk.map(Chunk::rest).map(rest -> read(rest, CHUNK, reader)))
                .map(chunk -> chunk.orElseThrow().rows());
    }

    private Chunk read(HistoryCursor at, int size, Function<HistoryQuery, List<StationTransmission>> reader) {
        List<StationTransmission> found = new ArrayList<>(reader.apply(at.onward(size)));
        if (found.isEmpty()) {
            return new Chunk(List.of(), null);
        }
        HistoryCursor rest =
                found.size() < size ? null : at.past(found.get(size - 1).transmission());
        boolean backwards = at.order() == Direction.DESC;
        if (backwards) {
            Collections.reverse(found);
        }
        List<HistoryRow> rows = rows(at, found);
        if (backwards) {
            Collections.reverse(rows);
        }
        return new Chunk(rows, rest);
    }

    private List<HistoryRow> rows(HistoryCursor at, List<StationTransmission> oldestFirst) {
        RowSelection selection = at.selection();
        Transmission oldest = oldestFirst.get(0).transmission();
        Transmission newest = oldestFirst.get(oldestFirst.size() - 1).transmission();
        GroupDefinitions scalings = scalings(selection, new TimeRange(oldest.time(), newest.time()));
        Map<String, DefinitionTimeline> timelines = scalings.keys().stream().collect(toMap(key -> key, scalings::of));
        ChannelScaling hiding = scalings.of(selection.group().first().key()).latest();
        ClimbCalculator climb = new ClimbCalculator();
        if (selection.shows(ChannelCatalogue.CLIMB, hiding)) {
            history.scan(at.fixBefore(oldest)).forEach(before -> climb.to(before.transmission()));
        }
        List<HistoryRow> rows = new ArrayList<>(oldestFirst.size());
        for (StationTransmission filed : oldestFirst) {
            Transmission sent = filed.transmission();
            ChannelScaling scaling =
                    requireNonNull(timelines.get(filed.station())).at(Micros.toInstant(sent.time()));
            HistoryRow row = HistoryRow.of(sent, scaling, climb.to(sent), channel -> selection.shows(channel, hiding));
            if (selection.keeps(row)) {
                rows.add(row);
            }
        }
        return rows;
    }

    private GroupDefinitions scalings(RowSelection selection, TimeRange part) {
        TimeRange range = selection.applied() == RowSelection.Applied.LATEST ? TimeRange.END : part;
        List<String> keys = selection.group().keys();
        return new GroupDefinitions(keys, definitions.of(keys.stream().collect(toMap(key -> key, key -> range))));
    }
}

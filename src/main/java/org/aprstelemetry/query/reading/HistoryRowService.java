package org.aprstelemetry.query.reading;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.time.Clock;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.aprstelemetry.model.Direction;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.channel.Channel;
import org.aprstelemetry.model.channel.ChannelCatalogue;
import org.aprstelemetry.model.order.Transmission;
import org.aprstelemetry.platform.database.QueryBudget;
import org.aprstelemetry.query.Paging;
import org.aprstelemetry.storage.definition.ChannelScaling;
import org.aprstelemetry.storage.definition.DefinitionService;
import org.aprstelemetry.storage.definition.DefinitionTimeline;
import org.aprstelemetry.storage.station.Station;
import org.aprstelemetry.storage.summary.SummaryService;
import org.aprstelemetry.storage.summary.TimeBlock;
import org.aprstelemetry.storage.transmission.HistoryQuery;
import org.aprstelemetry.storage.transmission.HistoryService;
import org.aprstelemetry.storage.transmission.StationTransmission;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Reads history rows in chunks. Each chunk has its own short transaction, so a slow client holds no connection. */
@Service
final class HistoryRowService {

    private static final int CHUNK_ROWS = 2000;

    /** After this many transmissions without a wanted channel, the summaries are asked where the next one is. */
    private static final int ROWS_BEFORE_SKIP = 200;

    private final HistoryService history;
    private final DefinitionService definitions;
    private final SummaryService summaries;
    private final ReadingSummariser summariser;
    private final Clock clock;

    HistoryRowService(
            HistoryService history,
            DefinitionService definitions,
            SummaryService summaries,
            ReadingSummariser summariser,
            Clock clock) {
        this.history = history;
        this.definitions = definitions;
        this.summaries = summaries;
        this.summariser = summariser;
        this.clock = clock;
    }

    /** One page of rows, the definitions during them, and the cursor of the next page if there is one. */
    record Page(
            List<HistoryRow> rows,
            DefinitionTimeline definitions,
            @Nullable String next) {}

    /** The rows from one query, with the cursor for the next query, which is null at the end of the history. */
    private record Chunk(
            List<HistoryRow> rows,
            DefinitionTimeline definitions,
            @Nullable HistoryCursor next,
            int nextSize) {}

    Page page(RowSelection selection, Direction order, int limit, @Nullable String cursor) {
        HistoryCursor start = HistoryCursor.of(selection, order, cursor, clock.instant());
        Chunk chunk = read(start, limit + 1, history::page);
        List<HistoryRow> found = new ArrayList<>(chunk.rows());
        if (found.size() <= limit && chunk.next() != null) {
            // Some transmissions had none of the wanted channels.
            found.addAll(first(chunk.next(), limit + 1 - found.size(), history::page));
        }
        String next = Paging.next(
                found, limit, last -> start.after(last.transmission()).encode());
        List<HistoryRow> rows = found.subList(0, Math.min(limit, found.size()));
        boolean fromOneChunk = !rows.isEmpty() && rows.size() <= chunk.rows().size();
        return new Page(rows, fromOneChunk ? chunk.definitions() : timeline(selection, HistoryRow.extent(rows)), next);
    }

    /** Reads the whole selection lazily, as an export without a time limit. Every iteration gives the same rows. */
    Iterable<List<HistoryRow>> all(RowSelection selection, Direction order) {
        QueryBudget.beginExport();
        HistoryCursor start = HistoryCursor.start(selection, order);
        return () -> chunks(start, CHUNK_ROWS, history::scan).iterator();
    }

    /** Returns the time range from the selection's first row to its last. */
    TimeRange extent(HistoryCursor start) {
        return HistoryRow.extent(Stream.of(start, start.reversed())
                .flatMap(end -> first(end, 1).stream())
                .toList());
    }

    /** Returns the definitions that label the selection's channels during a part of its range. */
    DefinitionTimeline timeline(RowSelection selection, TimeRange part) {
        return requireNonNull(
                timelines(selection, part).get(selection.trackers().first().key()));
    }

    /**
     * The columns of a selection, with the labels and units that a scaling gives. Which of them trackers share follows the
     * latest definitions, so that it is the same on every page.
     */
    AnswerColumns columns(RowSelection selection, ChannelScaling labelling) {
        return new AnswerColumns(
                selection.group(),
                selection.group().hasSeveral() ? timelines(selection, TimeRange.END) : Map.of(),
                labelling);
    }

    /** The columns that some channels can fill anywhere in a selection, labelled as of its last row. */
    AnswerColumns.Header header(RowSelection selection, Collection<Channel> channels) {
        TimeRange extent = extent(HistoryCursor.start(selection, Direction.ASC));
        Map<String, DefinitionTimeline> timelines = timelines(selection, extent);
        AnswerColumns columns = columns(
                selection,
                requireNonNull(timelines.get(selection.group().first().key())).at(extent.to()));
        NavigableSet<AnswerColumns.Column> shown = new TreeSet<>();
        timelines.forEach((tracker, timeline) -> timeline.during(extent)
                .values()
                .forEach(scaling -> channels.forEach(channel ->
                        shown.add(columns.place(tracker, channel, scaling).column()))));
        return new AnswerColumns.Header(columns, shown);
    }

    Stream<HistoryRow> from(HistoryCursor start) {
        return chunks(start, CHUNK_ROWS, history::scan).flatMap(List::stream);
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
                        chunk -> chunk.map(Chunk::next)
                                .map(next -> read(next, chunk.orElseThrow().nextSize(), reader)))
                .map(chunk -> chunk.orElseThrow().rows());
    }

    private Chunk read(HistoryCursor cursor, int size, Function<HistoryQuery, List<StationTransmission>> reader) {
        List<StationTransmission> found = new ArrayList<>(reader.apply(cursor.nextQuery(size)));
        if (found.isEmpty()) {
            return new Chunk(List.of(), DefinitionTimeline.EMPTY, null, size);
        }
        HistoryCursor next =
                found.size() < size ? null : cursor.after(found.get(size - 1).transmission());
        boolean backwards = cursor.order() == Direction.DESC;
        if (backwards) {
            Collections.reverse(found);
        }
        TimeRange extent = new TimeRange(
                found.get(0).transmission().time(),
                found.get(found.size() - 1).transmission().time());
        Map<String, DefinitionTimeline> timelines = timelines(cursor.selection(), extent);
        DefinitionTimeline labelling = requireNonNull(
                timelines.get(cursor.selection().trackers().first().key()));
        List<HistoryRow> rows = toRows(cursor, found, timelines);
        if (backwards) {
            Collections.reverse(rows);
        }
        int nextSize = Math.min(CHUNK_ROWS, Math.max(ROWS_BEFORE_SKIP, 4 * size));
        if (next == null || !rows.isEmpty() || size < ROWS_BEFORE_SKIP) {
            return new Chunk(rows, labelling, next, rows.isEmpty() ? ROWS_BEFORE_SKIP : nextSize);
        }
        HistoryCursor skipped = skipToRows(next);
        // While skipping helps, the chunks stay short, so that the next skip comes soon.
        boolean hasHelped =
                skipped == null || !skipped.rest().contains(next.position().time());
        return new Chunk(rows, labelling, skipped, hasHelped ? ROWS_BEFORE_SKIP : nextSize);
    }

    /** Narrows the cursor to the times of the remaining rows that have a wanted channel. Returns null if there are none. */
    private @Nullable HistoryCursor skipToRows(HistoryCursor cursor) {
        RowSelection selection = cursor.selection();
        Map<String, DefinitionTimeline> timelines = timelines(selection, TimeRange.END);
        List<TimeRange> found = new ArrayList<>();
        for (Station tracker : selection.trackers().stations()) {
            ChannelScaling latest = requireNonNull(timelines.get(tracker.key())).latest();
            summaries.read(
                    summariser,
                    tracker,
                    cursor.rest(),
                    TimeBlock.LONGEST,
                    cells -> cells.forEach(cell -> cell.shapes().forEach((shape, statistics) -> {
                        if (shape.channels().stream().anyMatch(channel -> selection.shows(channel, latest))) {
                            found.add(statistics.range());
                        }
                    })));
        }
        return found.stream().reduce(TimeRange::span).map(cursor::within).orElse(null);
    }

    private List<HistoryRow> toRows(
            HistoryCursor cursor, List<StationTransmission> oldestFirst, Map<String, DefinitionTimeline> timelines) {
        RowSelection selection = cursor.selection();
        // Two trackers' altitudes and clocks differ, so a climb is only measured between fixes of one.
        Map<String, ClimbCalculator> climbs = new HashMap<>();
        List<HistoryRow> rows = new ArrayList<>(oldestFirst.size());
        for (StationTransmission stored : oldestFirst) {
            Transmission sent = stored.transmission();
            DefinitionTimeline timeline = requireNonNull(timelines.get(stored.station()));
            ChannelScaling latest = timeline.latest();
            ClimbCalculator climb = climbs.computeIfAbsent(stored.station(), any -> new ClimbCalculator());
            if (climb.needsPreviousFix(sent) && selection.shows(ChannelCatalogue.CLIMB, latest)) {
                history.scan(cursor.previousFixQuery(stored)).forEach(before -> climb.advance(before.transmission()));
            }
            HistoryRow row = HistoryRow.of(
                    stored.station(),
                    sent,
                    timeline.at(Micros.toInstant(sent.time())),
                    climb.advance(sent),
                    channel -> selection.shows(channel, latest));
            if (selection.keeps(row)) {
                rows.add(row);
            }
        }
        return rows;
    }

    /** A callsign without definitions borrows another's, since a group's are often sent under only one callsign. */
    private Map<String, DefinitionTimeline> timelines(RowSelection selection, TimeRange part) {
        TimeRange range = selection.definitions() == RowSelection.DefinitionChoice.LATEST ? TimeRange.END : part;
        List<String> keys = selection.group().keys();
        Map<String, DefinitionTimeline> own = definitions.of(keys.stream().collect(toMap(key -> key, key -> range)));
        DefinitionTimeline shared = keys.stream()
                .map(key -> requireNonNull(own.get(key)))
                .filter(DefinitionTimeline::hasDefinitions)
                .findFirst()
                .orElse(null);
        return own.entrySet().stream()
                .collect(toMap(
                        Map.Entry::getKey,
                        each -> shared == null || each.getValue().hasDefinitions()
                                ? each.getValue()
                                : each.getValue().withDefinitionsOf(shared)));
    }
}

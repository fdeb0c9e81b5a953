package org.aprstelemetry.query.reading;

import static java.util.Objects.requireNonNull;

import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.aprstelemetry.model.Direction;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.channel.Channel;
import org.aprstelemetry.platform.web.Downloads;
import org.aprstelemetry.platform.web.StationName;
import org.aprstelemetry.query.Paging;
import org.aprstelemetry.storage.definition.ChannelLabel;
import org.aprstelemetry.storage.definition.ChannelScaling;
import org.aprstelemetry.storage.station.CallsignGroup;
import org.aprstelemetry.storage.station.StationService;
import org.hibernate.validator.constraints.Range;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/stations/{name}/readings")
@Tag(name = "History")
final class ReadingController {

    private final StationService stations;
    private final HistoryRowService rows;
    private final SeriesService seriesService;

    ReadingController(StationService stations, HistoryRowService rows, SeriesService seriesService) {
        this.seriesService = seriesService;
        this.stations = stations;
        this.rows = rows;
    }

    /**
     * Read all that a station measures. Each transmission is one row, whose channels are scaled telemetry, bits,
     * weather, readings in text, altitude, speed and climb. Paging shows the history as it was at the first page.
     *
     * @param from the earliest time
     * @param to the latest time
     * @param channels the keys of the channels to return; rows that have none of them are left out
     * @param with other callsigns of the same payload, whose data is included; they need not have been heard
     * @param order oldest or newest first
     * @param definitions scale each row by the definitions of its time, or all by the newest
     * @param format csv streams the whole range and ignores the limit
     * @param limit the maximum number of rows on a page, up to 10,000
     * @param cursor the value of "next" from the previous page
     */
    @GetMapping
    @ApiResponse(
            responseCode = "200",
            description = "A page of rows, or all of them as CSV",
            content = {
                @Content(
                        mediaType = MediaType.APPLICATION_JSON_VALUE,
                        schema = @Schema(implementation = ReadingPage.class)),
                @Content(mediaType = "text/csv", schema = @Schema(type = "string"))
            })
    @Nullable
    ReadingPage readings(
            @StationName @PathVariable String name,
            @RequestParam(required = false) @Nullable Instant from,
            @RequestParam(required = false) @Nullable Instant to,
            @RequestParam(required = false) @Nullable List<String> channels,
            @RequestParam(required = false) @Nullable List<String> with,
            @RequestParam(defaultValue = "asc") Direction order,
            @RequestParam(defaultValue = "in-force") RowSelection.DefinitionChoice definitions,
            @RequestParam(defaultValue = "json") CsvTable.HistoryFormat format,
            @RequestParam(defaultValue = Paging.DEFAULT_LIMIT) @Range(min = 1, max = Paging.MAX_LIMIT) int limit,
            @RequestParam(required = false) @Nullable String cursor,
            HttpServletResponse response)
            throws IOException {
        RowSelection selection =
                RowSelection.of(stations.requireGroup(name, with), TimeRange.of(from, to), definitions, channels);
        if (format == CsvTable.HistoryFormat.CSV) {
            export(selection, order, response);
            return null;
        }
        HistoryRowService.Page page = rows.page(selection, order, limit, cursor);
        TrackerColumns columns = rows.columns(selection);
        return new ReadingPage(
                selection.group().name(),
                labels(
                        selection,
                        columns,
                        page.definitions().at(HistoryRow.extent(page.rows()).to()),
                        page.rows().stream()
                                .flatMap(row ->
                                        columns.of(row.station(), row.values().keySet()))),
                page.rows().stream()
                        .map(row -> ReadingPage.ReadingRow.of(row, columns))
                        .toList(),
                page.next());
    }

    /**
     * Read all that a station measures, for a chart. Each bucket has the min, mean and max of each channel, so that
     * spikes stay visible.
     *
     * @param from the earliest time
     * @param to the latest time
     * @param channels the keys of the channels to return; rows that have none of them are left out
     * @param with other callsigns of the same payload, whose data is included; they need not have been heard
     * @param points the maximum number of buckets, up to 10,000 for all trackers together
     * @param definitions scale each row by the definitions of its time, or all by the newest
     */
    @GetMapping("/series")
    ReadingSeries readingSeries(
            @StationName @PathVariable String name,
            @RequestParam(required = false) @Nullable Instant from,
            @RequestParam(required = false) @Nullable Instant to,
            @RequestParam(required = false) @Nullable List<String> channels,
            @RequestParam(required = false) @Nullable List<String> with,
            @RequestParam(defaultValue = "500") @Range(min = 1, max = SeriesBuckets.MAX_POINTS) int points,
            @RequestParam(defaultValue = "in-force") RowSelection.DefinitionChoice definitions) {
        RowSelection selection =
                RowSelection.of(stations.requireGroup(name, with), TimeRange.of(from, to), definitions, channels);
        Map<String, SeriesBuckets> byTracker = seriesService.buckets(selection, points);
        ReadingSeries all = series(selection, rows.columns(selection), byTracker);
        return !selection.group().hasSeveral()
                ? all
                : all.with(selection.group().stations().stream()
                        .map(tracker -> series(
                                selection.only(tracker),
                                new TrackerColumns(CallsignGroup.of(tracker), Map.of()),
                                Map.of(tracker.key(), requireNonNull(byTracker.get(tracker.key())))))
                        .toList());
    }

    private ReadingSeries series(RowSelection selection, TrackerColumns columns, Map<String, SeriesBuckets> byTracker) {
        SortedMap<Long, Map<String, RowStatistics>> merged = new TreeMap<>();
        Set<TrackerColumns.Column> present = new HashSet<>();
        byTracker.forEach((tracker, buckets) -> buckets.byNumber().forEach((number, statistics) -> {
            merged.computeIfAbsent(number, any -> new HashMap<>()).put(tracker, statistics);
            columns.of(tracker, statistics.channels()).forEach(present::add);
        }));
        SeriesBuckets grid = byTracker.values().iterator().next();
        Instant end = grid.extent().to();
        return new ReadingSeries(
                selection.trackers().name(),
                labels(
                        selection,
                        columns,
                        rows.timeline(selection, TimeRange.at(end)).at(end),
                        present.stream()),
                merged.isEmpty() ? null : grid.seconds(),
                merged.values().stream()
                        .map(parts -> ReadingSeries.ReadingBucket.of(parts, columns))
                        .toList(),
                null);
    }

    private void export(RowSelection selection, Direction order, HttpServletResponse response) throws IOException {
        Iterable<List<HistoryRow>> all = rows.all(selection, order);
        TrackerColumns columns = rows.columns(selection);
        NavigableSet<TrackerColumns.Column> shown = new TreeSet<>();
        selection
                .group()
                .stations()
                .forEach(tracker ->
                        columns.of(tracker.key(), selection.requested()).forEach(shown::add));
        if (shown.isEmpty()) {
            // The header must name every channel that any row has, which takes a pass of its own.
            Map<String, Set<Channel>> found = new HashMap<>();
            all.forEach(chunk -> chunk.forEach(row -> found.computeIfAbsent(row.station(), any -> new HashSet<>())
                    .addAll(row.values().keySet())));
            found.forEach((tracker, channels) -> columns.of(tracker, channels).forEach(shown::add));
        }
        ChannelScaling scaling = rows.lastScaling(selection);
        CsvTable table = new CsvTable().column("time", HistoryRow::time);
        shown.forEach(column -> table.column(
                columns.label(column, scaling),
                row -> columns.of(row.station(), column.channel()).equals(column)
                        ? row.values().get(column.channel())
                        : null));
        table.coordinates();
        if (selection.group().hasSeveral()) {
            table.textColumn("station", row -> columns.nameOf(row.station()));
        }
        table.write(
                all, Downloads.begin(response, CsvTable.TYPE, selection.group().name(), "csv"));
    }

    private static List<ChannelLabel> labels(
            RowSelection selection,
            TrackerColumns columns,
            ChannelScaling scaling,
            Stream<TrackerColumns.Column> present) {
        return Stream.concat(selection.requested().stream().map(TrackerColumns.Column::shared), present)
                .distinct()
                .sorted()
                .map(column -> columns.label(column, scaling))
                .toList();
    }
}

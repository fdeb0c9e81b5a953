package org.aprstelemetry.query.reading;

import static java.util.Objects.requireNonNull;

import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.aprstelemetry.codec.Position;
import org.aprstelemetry.model.Direction;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.platform.web.Downloads;
import org.aprstelemetry.platform.web.StationName;
import org.aprstelemetry.query.CsvTable;
import org.aprstelemetry.query.Paging;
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
        AnswerColumns columns = rows.columns(
                selection, page.definitions().at(HistoryRow.extent(page.rows()).to()));
        return new ReadingPage(
                selection.group().name(),
                columns.labels(selection.requested(), page.rows().stream().flatMap(columns::of)),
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
        ReadingSeries all =
                ReadingSeries.of(selection, rows.columns(selection, labelling(selection, byTracker)), byTracker);
        return !selection.group().hasSeveral()
                ? all
                : all.with(selection.group().stations().stream()
                        .map(tracker -> ReadingSeries.of(
                                selection.only(tracker),
                                new AnswerColumns(
                                        CallsignGroup.of(tracker),
                                        Map.of(),
                                        labelling(selection.only(tracker), byTracker)),
                                Map.of(tracker.key(), requireNonNull(byTracker.get(tracker.key())))))
                        .toList());
    }

    private ChannelScaling labelling(RowSelection selection, Map<String, SeriesBuckets> byTracker) {
        Instant end = byTracker.values().iterator().next().extent().to();
        return rows.timeline(selection, TimeRange.at(end)).at(end);
    }

    private void export(RowSelection selection, Direction order, HttpServletResponse response) throws IOException {
        Iterable<List<HistoryRow>> all = rows.all(selection, order);
        AnswerColumns.Header header = rows.header(selection, selection.requested());
        AnswerColumns columns = header.columns();
        if (selection.requested().isEmpty()) {
            // The header must name every channel that any row has, which takes a pass of its own.
            all.forEach(chunk -> chunk.stream().flatMap(columns::of).forEach(header.shown()::add));
        }
        CsvTable<HistoryRow> table = new CsvTable<HistoryRow>().column("time", HistoryRow::time);
        header.shown()
                .forEach(column -> table.column(columns.label(column).title(), row -> columns.value(row, column)));
        table.column("latitude", row -> row.coordinate(Position::latitude))
                .column("longitude", row -> row.coordinate(Position::longitude));
        if (selection.group().hasSeveral()) {
            table.textColumn("station", row -> columns.nameOf(row.station()));
        }
        table.write(
                all, Downloads.begin(response, CsvTable.TYPE, selection.group().name(), "csv"));
    }
}

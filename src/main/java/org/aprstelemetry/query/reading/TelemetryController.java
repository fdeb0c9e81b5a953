package org.aprstelemetry.query.reading;

import static java.util.Objects.requireNonNull;

import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Instant;
import org.aprstelemetry.model.Direction;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.channel.ChannelCatalogue;
import org.aprstelemetry.platform.web.Downloads;
import org.aprstelemetry.platform.web.StationName;
import org.aprstelemetry.query.CsvTable;
import org.aprstelemetry.query.Paging;
import org.aprstelemetry.storage.station.Station;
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
@RequestMapping("/api/v1/stations/{name}/telemetry")
@Tag(name = "History")
final class TelemetryController {

    private final StationService stations;
    private final HistoryRowService rows;
    private final SeriesService seriesService;

    TelemetryController(StationService stations, HistoryRowService rows, SeriesService seriesService) {
        this.seriesService = seriesService;
        this.stations = stations;
        this.rows = rows;
    }

    /**
     * Read a station's history. Samples come in the order that they were transmitted. Paging shows the history as it
     * was at the first page, so it never skips or repeats a sample.
     *
     * @param from the earliest time
     * @param to the latest time
     * @param order oldest or newest first
     * @param definitions scale each sample by the definitions of its time, or all by the newest
     * @param format csv streams the whole range and ignores the limit
     * @param limit the maximum number of samples on a page, up to 10,000
     * @param cursor the value of "next" from the previous page
     */
    @GetMapping
    @ApiResponse(
            responseCode = "200",
            description = "A page of samples, or all of them as CSV",
            content = {
                @Content(
                        mediaType = MediaType.APPLICATION_JSON_VALUE,
                        schema = @Schema(implementation = SamplePage.class)),
                @Content(mediaType = "text/csv", schema = @Schema(type = "string"))
            })
    @Nullable
    SamplePage telemetry(
            @StationName @PathVariable String name,
            @RequestParam(required = false) @Nullable Instant from,
            @RequestParam(required = false) @Nullable Instant to,
            @RequestParam(defaultValue = "asc") Direction order,
            @RequestParam(defaultValue = "in-force") RowSelection.DefinitionChoice definitions,
            @RequestParam(defaultValue = "json") CsvTable.HistoryFormat format,
            @RequestParam(defaultValue = Paging.DEFAULT_LIMIT) @Range(min = 1, max = Paging.MAX_LIMIT) int limit,
            @RequestParam(required = false) @Nullable String cursor,
            HttpServletResponse response)
            throws IOException {
        Station station = stations.require(name);
        RowSelection selection = RowSelection.samples(station, TimeRange.of(from, to), definitions);
        if (format == CsvTable.HistoryFormat.CSV) {
            Sample.csv(rows.header(selection, ChannelCatalogue.ANALOG))
                    .write(rows.all(selection, order), Downloads.begin(response, CsvTable.TYPE, station.name(), "csv"));
            return null;
        }
        HistoryRowService.Page page = rows.page(selection, order, limit, cursor);
        return new SamplePage(
                station.name(),
                AppliedDefinitions.of(page.definitions(), HistoryRow.extent(page.rows())),
                page.rows().stream().map(Sample::of).toList(),
                page.next());
    }

    /**
     * Read a history for a chart. Each bucket has the min, mean and max of each channel, so spikes stay visible.
     *
     * @param from the earliest time
     * @param to the latest time
     * @param points the maximum number of buckets, up to 10,000
     * @param definitions scale each sample by the definitions of its time, or all by the newest
     */
    @GetMapping("/series")
    SampleSeries series(
            @StationName @PathVariable String name,
            @RequestParam(required = false) @Nullable Instant from,
            @RequestParam(required = false) @Nullable Instant to,
            @RequestParam(defaultValue = "500") @Range(min = 1, max = SeriesBuckets.MAX_POINTS) int points,
            @RequestParam(defaultValue = "in-force") RowSelection.DefinitionChoice definitions) {
        Station station = stations.require(name);
        RowSelection selection = RowSelection.samples(station, TimeRange.of(from, to), definitions);
        SeriesBuckets buckets =
                requireNonNull(seriesService.buckets(selection, points).get(station.key()));
        return new SampleSeries(
                station.name(),
                AppliedDefinitions.of(rows.timeline(selection, buckets.extent()), buckets.extent()),
                buckets.byNumber().isEmpty() ? null : buckets.seconds(),
                buckets.byNumber().values().stream()
                        .map(bucket -> SampleBucket.of(bucket, selection.group()))
                        .toList());
    }
}

package org.aprstelemetry.query.reading;

import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.aprstelemetry.model.CalendarPeriod;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.platform.web.Downloads;
import org.aprstelemetry.platform.web.StationName;
import org.aprstelemetry.query.CsvTable;
import org.aprstelemetry.query.Paging;
import org.aprstelemetry.storage.station.CallsignGroup;
import org.aprstelemetry.storage.station.Station;
import org.aprstelemetry.storage.station.StationService;
import org.hibernate.validator.constraints.Range;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "History")
final class StatisticsController {

    private final StationService stations;
    private final StatisticsService statistics;

    StatisticsController(StationService stations, StatisticsService statistics) {
        this.stations = stations;
        this.statistics = statistics;
    }

    /**
     * Read a station's figures by the calendar. Each period has the minimum, mean and maximum of each channel, and the
     * rain that fell. A period without readings is left out.
     *
     * @param every the length of a period; a week starts on Monday
     * @param timezone the zone of the calendar, such as Europe/Rome
     * @param from the earliest time
     * @param to the latest time
     * @param channels the keys of the channels to return; rainMm then needs one of the rain channels
     * @param definitions scale each reading by the definitions of its time, or all by the newest
     * @param format csv streams the whole range and ignores the limit
     * @param limit the maximum number of periods on a page, up to 10,000
     * @param cursor the value of "next" from the previous page
     */
    @GetMapping("/api/v1/stations/{name}/readings/statistics")
    @ApiResponse(
            responseCode = "200",
            description = "A page of periods, or all of them as CSV",
            content = {
                @Content(
                        mediaType = MediaType.APPLICATION_JSON_VALUE,
                        schema = @Schema(implementation = StatisticsPage.class)),
                @Content(mediaType = "text/csv", schema = @Schema(type = "string"))
            })
    @Nullable
    StatisticsPage statistics(
            @StationName @PathVariable String name,
            @RequestParam(defaultValue = "day") CalendarPeriod every,
            @RequestParam(defaultValue = "UTC") ZoneId timezone,
            @RequestParam(required = false) @Nullable Instant from,
            @RequestParam(required = false) @Nullable Instant to,
            @RequestParam(required = false) @Nullable List<String> channels,
            @RequestParam(defaultValue = "in-force") RowSelection.DefinitionChoice definitions,
            @RequestParam(defaultValue = "json") CsvTable.HistoryFormat format,
            @RequestParam(defaultValue = Paging.DEFAULT_LIMIT) @Range(min = 1, max = Paging.MAX_LIMIT) int limit,
            @RequestParam(required = false) @Nullable String cursor,
            HttpServletResponse response)
            throws IOException {
        Station station = stations.require(name);
        RowSelection selection =
                RowSelection.of(CallsignGroup.of(station), TimeRange.of(from, to), definitions, channels);
        if (format == CsvTable.HistoryFormat.JSON) {
            return statistics.page(selection, every, timezone, limit, cursor);
        }
        Iterable<List<StatisticsPage.PeriodFigures>> periods = statistics.all(selection, every, timezone);
        // The figures of the whole range tell which columns the table needs.
        statistics
                .page(selection, CalendarPeriod.ALL, timezone, 1, null)
                .csv()
                .write(periods, Downloads.begin(response, CsvTable.TYPE, station.name() + "-" + every, "csv"));
        return null;
    }
}

package org.aprstelemetry.query.station;

import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.util.List;
import org.aprstelemetry.model.BoundingBox;
import org.aprstelemetry.model.Coordinates;
import org.aprstelemetry.model.EnumSpelling;
import org.aprstelemetry.model.symbol.SymbolKind;
import org.aprstelemetry.platform.web.Downloads;
import org.aprstelemetry.platform.web.StationName;
import org.aprstelemetry.query.Paging;
import org.aprstelemetry.storage.station.Station;
import org.aprstelemetry.storage.station.StationFilter;
import org.aprstelemetry.storage.station.StationQuery;
import org.aprstelemetry.storage.station.StationService;
import org.hibernate.validator.constraints.Range;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/stations")
@Tag(name = "Stations")
final class StationController {

    private final StationService stations;
    private final StationSummaryService summaries;

    StationController(StationService stations, StationSummaryService summaries) {
        this.stations = stations;
        this.summaries = summaries;
    }

    enum ListFormat {
        JSON,
        GEOJSON;

        @Override
        public String toString() {
            return EnumSpelling.of(this);
        }
    }

    /**
     * A page of stations.
     *
     * @param stations the stations, ordered by name, or nearest first
     * @param next the cursor of the next page, when there is one
     */
    record StationPage(
            List<StationSummary> stations, @Nullable String next) {}

    /**
     * List stations. Objects and items are stations too, until they are killed.
     *
     * @param q the start of the name, in any letter case
     * @param bbox west,south,east,north in degrees; west is greater than east across the antimeridian
     * @param from only stations that were last heard at or after this time
     * @param hasTelemetry only stations with telemetry samples, or only those without
     * @param hasReadings only stations with telemetry, weather or readings in text, or only those without
     * @param format geojson gives a FeatureCollection of the stations that have a position
     * @param limit the maximum number of stations on a page, up to 10,000
     * @param cursor the value of "next" from the previous page
     * @param latest true adds the latest value of each channel, with its name and unit
     * @param names only these stations, separated by commas, up to 200; in up to 20 of them, * stands for any text
     * @param kinds only stations whose symbol is of these kinds
     * @param near latitude,longitude; gives the stations that have a position, nearest first
     */
    @GetMapping
    @ApiResponse(
            responseCode = "200",
            description = "The stations",
            content = {
                @Content(
                        mediaType = MediaType.APPLICATION_JSON_VALUE,
                        schema = @Schema(implementation = StationPage.class)),
                @Content(mediaType = Downloads.GEO_JSON, schema = @Schema(implementation = StationFeatures.class))
            })
    ResponseEntity<Object> list(
            @RequestParam(required = false) @Nullable String q,
            @Parameter(schema = @Schema(type = "string")) @RequestParam(required = false) @Nullable BoundingBox bbox,
            @RequestParam(required = false) @Nullable Instant from,
            @RequestParam(required = false) @Nullable Boolean hasTelemetry,
            @RequestParam(required = false) @Nullable Boolean hasReadings,
            @RequestParam(defaultValue = "json") ListFormat format,
            @RequestParam(defaultValue = Paging.DEFAULT_LIMIT) @Range(min = 1, max = Paging.MAX_LIMIT) int limit,
            @RequestParam(required = false) @Nullable String cursor,
            @RequestParam(defaultValue = "false") boolean latest,
            @RequestParam(name = "stations", required = false) @Nullable String names,
            @RequestParam(required = false) @Nullable List<SymbolKind> kinds,
            @Parameter(schema = @Schema(type = "string")) @RequestParam(required = false) @Nullable Coordinates near) {
        boolean geoJson = format == ListFormat.GEOJSON;
        StationFilter filter = StationFilter.of(
                names, StationFilter.MAX_NAMES, kinds, geoJson && bbox == null ? BoundingBox.WORLD : bbox);
        List<Station> found = stations.list(
                new StationQuery(filter, q, from, hasTelemetry, hasReadings),
                near,
                StationCursor.decode(cursor, near),
                limit + 1);
        List<StationSummary> page = summaries.of(found.subList(0, Math.min(limit, found.size())), near, latest);
        String next = Paging.next(found, limit, station -> StationCursor.after(station, near));
        return ResponseEntity.ok()
                .contentType(geoJson ? MediaType.valueOf(Downloads.GEO_JSON) : MediaType.APPLICATION_JSON)
                .body(geoJson ? StationFeatures.of(page, next) : new StationPage(page, next));
    }

    /** Read one station. The response includes the totals of its telemetry history. */
    @GetMapping("/{name}")
    StationSummary station(@StationName @PathVariable String name) {
        return summaries.withTotals(stations.require(name));
    }
}

package org.aprstelemetry.query.map;

import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.aprstelemetry.model.BoundingBox;
import org.aprstelemetry.model.symbol.SymbolKind;
import org.aprstelemetry.platform.web.Downloads;
import org.aprstelemetry.query.Paging;
import org.aprstelemetry.storage.station.StationFilter;
import org.hibernate.validator.constraints.Range;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Stations")
final class MapViewController {

    private final MapViewService views;
    private final Clock clock;

    MapViewController(MapViewService views, Clock clock) {
        this.views = views;
        this.clock = clock;
    }

    /**
     * Read all that a map shows. With neither at nor last, every station stands at its latest position, without a tail.
     *
     * @param bbox west,south,east,north in degrees; by default the world
     * @param at the moment that is shown; by default now
     * @param last only stations that were heard within this time before at, with their tails over it; such as 30m, up to 7d; with at it is 1h by default
     * @param stations only these stations, separated by commas, up to 200; in up to 20 of them, * stands for any text
     * @param kinds only stations whose symbol is of these kinds
     * @param hasReadings only stations with telemetry, weather or readings in text, or only those without
     * @param limit the most markers and clusters, up to 10,000; beyond it, crowded places become clusters
     * @param zoom the map's zoom level, from 0 to 22; clusters are then made large enough not to overlap there
     */
    @GetMapping("/api/v1/map/view")
    @ApiResponse(
            responseCode = "200",
            description = "The markers, tails and clusters",
            content = @Content(mediaType = Downloads.GEO_JSON, schema = @Schema(implementation = MapView.class)))
    ResponseEntity<MapView> view(
            @Parameter(schema = @Schema(type = "string")) @RequestParam(required = false) @Nullable BoundingBox bbox,
            @RequestParam(required = false) @Nullable Instant at,
            @RequestParam(required = false) @Nullable String last,
            @RequestParam(required = false) @Nullable String stations,
            @RequestParam(required = false) @Nullable List<SymbolKind> kinds,
            @RequestParam(required = false) @Nullable Boolean hasReadings,
            @RequestParam(defaultValue = "2000") @Range(min = 1, max = Paging.MAX_LIMIT) int limit,
            @RequestParam(required = false) @Range(min = 0, max = 22) @Nullable Integer zoom) {
        StationFilter filter = StationFilter.of(stations, StationFilter.MAX_NAMES, kinds, bbox);
        return ResponseEntity.ok()
                .contentType(MediaType.valueOf(Downloads.GEO_JSON))
                .body(views.read(MapQuery.of(filter, hasReadings, at, last, limit, zoom, clock.instant())));
    }
}

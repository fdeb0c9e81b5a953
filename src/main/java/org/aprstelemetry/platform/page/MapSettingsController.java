package org.aprstelemetry.platform.page;

import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Stations")
final class MapSettingsController {
    private final MapProperties map;

    MapSettingsController(MapProperties map) {
        this.map = map;
    }

    /**
     * The tiles that a map should show.
     *
     * @param tileUrl a Leaflet URL template; empty for a map without tiles
     * @param attribution the credit that the tile provider requires, as plain text
     * @param attributionUrl where the credit links to
     */
    record MapSettings(String tileUrl, String attribution, String attributionUrl) {}

    /** Read the map's settings. They say which tiles a map should show. */
    @GetMapping("/api/v1/map")
    MapSettings settings() {
        return new MapSettings(
                map.tileDir().isEmpty() ? map.tileUrl() : TileController.URL, map.attribution(), map.attributionUrl());
    }
}

package org.aprstelemetry.platform.page;

import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Stations")
final class MapSettingsController {
    private final MapSettings settings;

    MapSettingsController(MapSettings settings, TileController tiles) {
        this.settings = tiles.over(settings);
    }

    /** Read the map's settings. They say which tiles a map should show. */
    @GetMapping("/api/v1/map")
    MapSettings settings() {
        return settings;
    }
}

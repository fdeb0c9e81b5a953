package org.aprstelemetry.maintenance.deletion;

import io.swagger.v3.oas.annotations.security.SecurityRequirement;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.constraints.NotNull;
import java.time.Instant;
import org.aprstelemetry.model.StationKey;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.platform.web.OpenApiConfiguration;
import org.aprstelemetry.platform.web.StationName;
import org.aprstelemetry.storage.station.StationService;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/stations/{name}")
@SecurityRequirement(name = OpenApiConfiguration.TOKEN)
@Tag(name = "Stations")
final class DeletionController {
    private static final String ONLY_A_RANGE =
            "a time such as 2025-03-01T10:00:00Z, since only a range of packets can be taken back";

    private final DeletionService deletions;

    DeletionController(DeletionService deletions) {
        this.deletions = deletions;
    }

    /** Delete a station. This also deletes its packets, history, track, definitions and corrections. */
    @DeleteMapping
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void forget(@StationName @PathVariable String name) {
        if (StationKey.of(name).isEmpty() || !deletions.deleteStation(StationKey.of(name))) {
            throw StationService.unknown(name);
        }
    }

    /**
     * Take back packets. They are deleted, and the history, track and latest state are recomputed without them.
     *
     * @param from the earliest arrival time to delete
     * @param to the latest arrival time to delete
     */
    @DeleteMapping("/packets")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void takeBack(
            @StationName @PathVariable String name,
            @RequestParam(required = false) @NotNull(message = ONLY_A_RANGE) Instant from,
            @RequestParam(required = false) @NotNull(message = ONLY_A_RANGE) Instant to) {
        TimeRange range = TimeRange.of(from, to);
        if (StationKey.of(name).isEmpty() || !deletions.takeBack(StationKey.of(name), range)) {
            throw StationService.unknown(name);
        }
    }
}

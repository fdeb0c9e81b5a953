package org.aprstelemetry.query.flight;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.util.List;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.flight.Flight;
import org.aprstelemetry.platform.web.StationName;
import org.aprstelemetry.storage.station.CallsignGroup;
import org.aprstelemetry.storage.station.StationService;
import org.hibernate.validator.constraints.Range;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Flights")
final class FlightController {

    private final StationService stations;
    private final FlightService log;

    FlightController(StationService stations, FlightService log) {
        this.stations = stations;
        this.log = log;
    }

    /**
     * A station's flights.
     *
     * @param station the station's name
     * @param flights oldest first
     */
    record FlightList(String station, List<Flight> flights) {}

    /**
     * Find a balloon's flights. During the descent, the landing is foretold from the winds that the ascent measured.
     *
     * @param from leaves out the flights that were over by then
     * @param to gives the answer from the fixes up to then
     * @param groundM the height of the ground where it will land, in metres; by default the launch's
     * @param with other callsigns that the same payload used
     */
    @GetMapping("/api/v1/stations/{name}/flights")
    FlightList flights(
            @StationName @PathVariable String name,
            @RequestParam(required = false) @Nullable Instant from,
            @RequestParam(required = false) @Nullable Instant to,
            @RequestParam(required = false) @Range(min = -500, max = 9000) @Nullable Double groundM,
            @RequestParam(required = false) @Nullable List<String> with) {

        CallsignGroup group = stations.requireGroup(name, with);
        return new FlightList(group.first().name(), log.of(group, TimeRange.of(from, to), groundM));
    }
}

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
    private final FlightService flights;

    FlightController(StationService stations, FlightService flights) {
        this.stations = stations;
        this.flights = flights;
    }

    /**
     * A station's flights.
     *
     * @param station the station's name
     * @param flights oldest first
     */
    record FlightList(String station, List<Flight> flights) {}

    /**
     * Find a balloon's flights. During the descent, the landing is predicted from the winds measured on the ascent.
     *
     * @param from leaves out the flights that ended before this time
     * @param to uses only the fixes up to this time
     * @param groundM the ground elevation at the landing site, in metres; by default that of the launch site, or a guess if the launch was not heard
     * @param with other callsigns of the same payload, whose data is included; they need not have been heard
     */
    @GetMapping("/api/v1/stations/{name}/flights")
    FlightList flights(
            @StationName @PathVariable String name,
            @RequestParam(required = false) @Nullable Instant from,
            @RequestParam(required = false) @Nullable Instant to,
            @RequestParam(required = false) @Range(min = -500, max = 9000) @Nullable Double groundM,
            @RequestParam(required = false) @Nullable List<String> with) {

        CallsignGroup group = stations.requireGroup(name, with);
        return new FlightList(group.name(), flights.of(group, TimeRange.of(from, to), groundM));
    }
}

package org.aprstelemetry.query.receiver;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.util.List;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.platform.web.StationName;
import org.aprstelemetry.storage.station.CallsignGroup;
import org.aprstelemetry.storage.station.StationService;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Flights")
final class ReceiverController {

    private final StationService stations;
    private final ReceiverService receivers;

    ReceiverController(StationService stations, ReceiverService receivers) {
        this.stations = stations;
        this.receivers = receivers;
    }

    /**
     * The gateways that heard a station.
     *
     * @param station the station's name
     * @param receivers the gateways, ordered by the number of packets heard, highest first
     */
    record ReceiverList(String station, List<Receiver> receivers) {}

    /**
     * List the gateways that heard a station. Duplicates are counted, but packets that were never on the air are not.
     *
     * @param from the earliest arrival
     * @param to the latest arrival
     * @param with other callsigns of the same payload, whose data is included; they need not have been heard
     */
    @GetMapping("/api/v1/stations/{name}/receivers")
    ReceiverList receivers(
            @StationName @PathVariable String name,
            @RequestParam(required = false) @Nullable Instant from,
            @RequestParam(required = false) @Nullable Instant to,
            @RequestParam(required = false) @Nullable List<String> with) {
        CallsignGroup group = stations.requireGroup(name, with);
        return new ReceiverList(group.name(), receivers.of(group, TimeRange.of(from, to)));
    }
}

package org.aprstelemetry.query.reading;

import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.channel.ChannelCatalogue;
import org.aprstelemetry.platform.web.StationName;
import org.aprstelemetry.storage.station.StationService;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Definitions")
final class CalibrationController {

    private final StationService stations;
    private final CalibrationService calibrations;

    CalibrationController(StationService stations, CalibrationService calibrations) {
        this.stations = stations;
        this.calibrations = calibrations;
    }

    /**
     * Work out a correction from a meter's readings. Nothing is stored. One pair of values shifts the channel, and two
     * pairs also change its slope. For rain, wind and sunlight, one pair gives a factor. The channel must have one
     * equation and one unit throughout the range.
     *
     * @param channel the channel's key
     * @param shown what the channel showed; one number or two
     * @param actual what the meter showed at the same moments
     * @param from the start of the range that is to be corrected
     * @param to its end
     */
    @GetMapping("/api/v1/stations/{name}/calibration")
    CalibrationService.Calibration calibration(
            @StationName @PathVariable String name,
            @Parameter(example = "a1") @RequestParam String channel,
            @Parameter(example = "4.1") @RequestParam List<BigDecimal> shown,
            @Parameter(example = "4.2") @RequestParam List<BigDecimal> actual,
            @RequestParam(required = false) @Nullable Instant from,
            @RequestParam(required = false) @Nullable Instant to) {
        return calibrations.calibrate(
                stations.require(name),
                ChannelCatalogue.parse("channel", channel),
                TimeRange.of(from, to),
                shown,
                actual);
    }
}

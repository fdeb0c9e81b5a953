package org.aprstelemetry.translation.check;

import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.aprstelemetry.ingest.logfile.LogOptions;
import org.aprstelemetry.ingest.upload.BodySizeLimit;
import org.aprstelemetry.ingest.upload.LogParameters;
import org.aprstelemetry.ingest.upload.LogRequestBody;
import org.aprstelemetry.ingest.upload.LogUpload;
import org.aprstelemetry.ingest.upload.UploadService;
import org.aprstelemetry.platform.LimitsProperties;
import org.aprstelemetry.platform.web.StationName;
import org.aprstelemetry.storage.station.StationService;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1")
@Tag(name = "Decode and encode")
final class CheckController {

    private final UploadService uploads;
    private final LimitsProperties limits;
    private final StationService stations;
    private final CheckService checks;

    CheckController(UploadService uploads, LimitsProperties limits, StationService stations, CheckService checks) {
        this.uploads = uploads;
        this.limits = limits;
        this.stations = stations;
        this.checks = checks;
    }

    /**
     * What is wrong with some packets.
     *
     * @param findings one for each station and code, the gravest first
     */
    record FindingList(List<Finding> findings) {}

    /** Check a log. Each finding says what to change in the firmware. Nothing is stored, and nothing stored is used. */
    @PostMapping("/check")
    @LogRequestBody
    FindingList checkLog(
            @Parameter(description = LogParameters.TIMEZONE, schema = @Schema(type = "string"))
                    @RequestParam(required = false)
                    @Nullable
                    ZoneId timezone,
            @Parameter(description = LogParameters.DATE_ORDER) @RequestParam(required = false)
                    LogOptions.@Nullable DateOrder dateOrder,
            @Parameter(description = LogParameters.DATE) @RequestParam(required = false) @Nullable LocalDate date,
            @Parameter(description = LogParameters.STATION) @RequestParam(required = false) @Nullable String station,
            HttpServletRequest request)
            throws IOException {
        try (LogUpload upload = uploads.open(
                request, new LogOptions(timezone, dateOrder, date, station), BodySizeLimit.forDecoding(limits))) {
            return new FindingList(checks.check(upload));
        }
    }

    /** Check a station's last 1,000 packets, beside its stored definitions. */
    @GetMapping("/stations/{name}/check")
    FindingList checkStation(@StationName @PathVariable String name) {
        return new FindingList(checks.check(stations.require(name)));
    }
}

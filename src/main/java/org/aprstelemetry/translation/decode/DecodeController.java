package org.aprstelemetry.translation.decode;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.aprstelemetry.codec.DeviceTable;
import org.aprstelemetry.codec.InvalidFieldException;
import org.aprstelemetry.codec.Notice;
import org.aprstelemetry.codec.PacketDecoder;
import org.aprstelemetry.ingest.logfile.LogOptions;
import org.aprstelemetry.ingest.logfile.PacketSource;
import org.aprstelemetry.ingest.upload.BodySizeLimit;
import org.aprstelemetry.ingest.upload.LogParameters;
import org.aprstelemetry.ingest.upload.LogRequestBody;
import org.aprstelemetry.ingest.upload.LogUpload;
import org.aprstelemetry.ingest.upload.UploadService;
import org.aprstelemetry.platform.LimitsProperties;
import org.aprstelemetry.platform.web.UnknownParameters;
import org.aprstelemetry.storage.definition.DefinitionService;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.json.JsonMapper;

@RestController
@RequestMapping("/api/v1/decode")
@Tag(name = "Decode and encode")
final class DecodeController {
    private final UploadService uploads;
    private final DefinitionService definitions;
    private final LimitsProperties limits;
    private final DeviceTable devices;
    private final JsonMapper json;
    private final Clock clock;

    DecodeController(
            UploadService uploads,
            DefinitionService definitions,
            LimitsProperties limits,
            DeviceTable devices,
            JsonMapper json,
            Clock clock) {
        this.clock = clock;
        this.uploads = uploads;
        this.definitions = definitions;
        this.limits = limits;
        this.devices = devices;
        this.json = json;
    }

    /**
     * The decoded input.
     *
     * @param results one for each line that should hold a packet
     * @param warnings problems with the request as a whole; in NDJSON they are added to the first result's warnings
     */
    record DecodeResults(
            List<DecodedLine> results, @Nullable List<Notice> warnings) {}

    /**
     * Decode a log. Nothing is stored. Telemetry is scaled by the station's stored definitions, unless definitions on
     * earlier lines override them. With Accept: application/x-ndjson, the response has one result on each line.
     *
     * @param explain whether to list the parts of each packet
     */
    @PostMapping
    @LogRequestBody
    @ApiResponse(
            responseCode = "200",
            description = "A result for each packet",
            content = {
                @Content(
                        mediaType = MediaType.APPLICATION_JSON_VALUE,
                        schema = @Schema(implementation = DecodeResults.class)),
                @Content(
                        mediaType = MediaType.APPLICATION_NDJSON_VALUE,
                        schema = @Schema(implementation = DecodedLine.class))
            })
    void decodeLog(
            @RequestParam(defaultValue = "false") boolean explain,
            @Parameter(description = LogParameters.TIMEZONE, schema = @Schema(type = "string"))
                    @RequestParam(required = false)
                    @Nullable
                    ZoneId timezone,
            @Parameter(description = LogParameters.DATE_ORDER) @RequestParam(required = false)
                    LogOptions.@Nullable DateOrder dateOrder,
            @Parameter(description = LogParameters.DATE) @RequestParam(required = false) @Nullable LocalDate date,
            @Parameter(description = LogParameters.STATION) @RequestParam(required = false) @Nullable String station,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException {
        try (LogUpload upload = uploads.open(
                request, new LogOptions(timezone, dateOrder, date, station), BodySizeLimit.forDecoding(limits))) {
            upload.receiveInFull();
            respond(upload, explain, request, response);
        }
    }

    /**
     * Decode one packet. Nothing is stored.
     *
     * @param packet a packet, or a telemetry block alone
     * @param explain whether to list the parts of the packet
     */
    @GetMapping
    @ApiResponse(
            responseCode = "200",
            description = "The one result",
            content = {
                @Content(
                        mediaType = MediaType.APPLICATION_JSON_VALUE,
                        schema = @Schema(implementation = DecodeResults.class)),
                @Content(
                        mediaType = MediaType.APPLICATION_NDJSON_VALUE,
                        schema = @Schema(implementation = DecodedLine.class))
            })
    void decodePacket(
            @Parameter(example = "N0CALL-11>APZ001:!4530.00N/01215.00EO090/010/A=001000 up|!$M8;*|")
                    @RequestParam(required = false)
                    @Nullable
                    String packet,
            @RequestParam(defaultValue = "false") boolean explain,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException {
        String line = InvalidFieldException.require("packet", packet, "a packet or a telemetry block, percent-encoded");
        respond(PacketSource.of(List.of(line), LogOptions.NONE), explain, request, response);
    }

    private void respond(PacketSource source, boolean explain, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        PacketDecoder decoder = new PacketDecoder(limits.codec());
        LogDecoder log = new LogDecoder(source, decoder, explain, definitions, clock.instant());
        List<LogDecoder.Result> chunk = log.next();
        if (chunk.isEmpty()) {
            throw UploadService.noPacket();
        }
        boolean ndjson = prefersNdjson(requireNonNullElse(request.getHeader(HttpHeaders.ACCEPT), ""));
        response.setContentType(ndjson ? MediaType.APPLICATION_NDJSON_VALUE : MediaType.APPLICATION_JSON_VALUE);
        DecodeResponseWriter writer = new DecodeResponseWriter(
                json, devices, ndjson, UnknownParameters.of(request), response.getOutputStream());
        for (; !chunk.isEmpty(); chunk = log.next()) {
            writer.write(chunk);
        }
        writer.finish();
    }

    /** A generated client lists all of an endpoint's media types in Accept, but can parse only the first of them. */
    private static boolean prefersNdjson(String accept) {
        int ndjsonAt = accept.indexOf(MediaType.APPLICATION_NDJSON_VALUE);
        int jsonAt = accept.indexOf(MediaType.APPLICATION_JSON_VALUE);
        return ndjsonAt >= 0 && (jsonAt < 0 || ndjsonAt < jsonAt);
    }
}

package org.aprstelemetry.ingest;

import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.security.SecurityRequirement;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneId;
import org.aprstelemetry.ingest.logfile.LogOptions;
import org.aprstelemetry.ingest.upload.BodySizeLimit;
import org.aprstelemetry.ingest.upload.LogParameters;
import org.aprstelemetry.ingest.upload.LogRequestBody;
import org.aprstelemetry.ingest.upload.LogUpload;
import org.aprstelemetry.ingest.upload.UploadService;
import org.aprstelemetry.platform.LimitsProperties;
import org.aprstelemetry.platform.web.OpenApiConfiguration;
import org.aprstelemetry.platform.web.ProblemException;
import org.aprstelemetry.platform.web.UnknownParameters;
import org.aprstelemetry.storage.origin.Gateway;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1")
@SecurityRequirement(name = OpenApiConfiguration.TOKEN)
final class IngestController {
    private final UploadService uploads;
    private final ImportService imports;

    private final LimitsProperties limits;

    IngestController(UploadService uploads, ImportService imports, LimitsProperties limits) {
        this.uploads = uploads;
        this.imports = imports;

        this.limits = limits;
    }

    /**
     * Store a log. A 200 response means that the whole log is committed. Logs may be sent in any order and may overlap.
     * If the upload of a timestamped log is interrupted, simply send it again.
     */
    @PostMapping("/packets")
    @LogRequestBody
    @Tag(name = "Store")
    ResponseEntity<IngestResult> store(
            @Parameter(description = LogParameters.TIMEZONE, schema = @Schema(type = "string"))
                    @RequestParam(required = false)
                    @Nullable
                    ZoneId timezone,
            @Parameter(description = LogParameters.DATE_ORDER) @RequestParam(required = false)
                    LogOptions.@Nullable DateOrder dateOrder,
            @Parameter(description = LogParameters.DATE) @RequestParam(required = false) @Nullable LocalDate date,
            @Parameter(description = LogParameters.STATION) @RequestParam(required = false) @Nullable String station,
            @Parameter(
                            description =
                                    "Makes the log an import of this name, which can be taken back. An uploaded file is one anyway")
                    @RequestParam(name = "import", required = false)
                    @Nullable
                    String name,
            @AuthenticationPrincipal @Nullable Gateway gateway,
            HttpServletRequest request)
            throws IOException {
        if (gateway != null && name != null) {
            throw new ProblemException(
                    HttpStatus.FORBIDDEN, "A gateway's token cannot make an import; leave out the parameter import");
        }
        try (LogUpload upload = uploads.open(
                request, new LogOptions(timezone, dateOrder, date, station), BodySizeLimit.forStoring(limits))) {
            String importName = name != null
                    ? ImportService.checkedName(name)
                    : upload.fileNames().map(ImportService::nameOfFile).orElse(null);
            IngestResult result =
                    gateway == null ? imports.store(upload, importName, packets -> {}) : imports.store(upload, gateway);
            if (result.isEmpty()) {
                throw UploadService.noPacket();
            }
            // The log is already stored, so the response is JSON whatever the Accept header says, rather than a 406.
            return ResponseEntity.ok()
                    .contentType(MediaType.APPLICATION_JSON)
                    .body(result.with(UnknownParameters.of(request)));
        }
    }
}

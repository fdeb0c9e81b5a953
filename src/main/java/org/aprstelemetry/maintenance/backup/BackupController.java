package org.aprstelemetry.maintenance.backup;

import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.security.SecurityRequirement;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Clock;
import java.time.LocalDate;
import org.apache.commons.io.function.IORunnable;
import org.aprstelemetry.platform.spool.SpooledResponse;
import org.aprstelemetry.platform.web.Downloads;
import org.aprstelemetry.platform.web.OpenApiConfiguration;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Store")
final class BackupController {
    private static final String GZIP = "application/gzip";
    private static final long PIECE_SIZE = 64 << 20;

    private final BackupService backup;
    private final Clock clock;

    BackupController(BackupService backup, Clock clock) {
        this.backup = backup;
        this.clock = clock;
    }

    /** Download a backup. It is a consistent snapshot of all data in one file. Restore it with --aprs.restore=FILE. */
    @GetMapping("/api/v1/backup")
    @SecurityRequirement(name = OpenApiConfiguration.TOKEN)
    @ApiResponse(
            responseCode = "200",
            description = "The backup",
            content = @Content(mediaType = GZIP, schema = @Schema(type = "string", format = "binary")))
    void backup(HttpServletResponse response) throws IOException {
        // A backup of up to 64 MiB is buffered first, so that a slow client does not hold a database connection.
        try (SpooledResponse answer = new SpooledResponse(response, () -> PIECE_SIZE, IORunnable::run)) {
            backup.write(Downloads.begin(answer, GZIP, "aprs-telemetry-" + LocalDate.now(clock), "backup.gz"));
            answer.send();
        }
    }
}

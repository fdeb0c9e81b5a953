package org.aprstelemetry.maintenance.status;

import io.swagger.v3.oas.annotations.security.SecurityRequirement;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.aprstelemetry.platform.web.OpenApiConfiguration;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1")
@Tag(name = "Operate")
@SecurityRequirement(name = OpenApiConfiguration.TOKEN)
final class StatusController {

    private final StatusService status;

    StatusController(StatusService status) {
        this.status = status;
    }

    /** See how the service is doing: its feeds, what it has stored, and what needs attention. */
    @GetMapping("/status")
    ServiceStatus status() {
        return status.status();
    }
}

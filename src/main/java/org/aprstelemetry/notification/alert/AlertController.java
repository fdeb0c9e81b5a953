package org.aprstelemetry.notification.alert;

import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.ExampleObject;
import io.swagger.v3.oas.annotations.security.SecurityRequirement;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.List;
import org.aprstelemetry.platform.web.OpenApiConfiguration;
import org.aprstelemetry.platform.web.ProblemException;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.json.JsonMapper;

@RestController
@RequestMapping("/api/v1/alerts")
@Tag(name = "Alerts")
@SecurityRequirement(name = OpenApiConfiguration.TOKEN)
final class AlertController {
    private static final String EXAMPLE = """
            {"station": "N0CALL-11", "channel": "a1", "below": 3.5, "for": "10m", "margin": 0.1,
             "url": "http://127.0.0.1:2586/balloon", "format": "text"}""";

    private final AlertService alerts;
    private final WebhookDispatcher dispatcher;
    private final JsonMapper json;

    AlertController(AlertService alerts, WebhookDispatcher dispatcher, JsonMapper json) {
        this.alerts = alerts;
        this.dispatcher = dispatcher;
        this.json = json;
    }

    @Target(ElementType.PARAMETER)
    @Retention(RetentionPolicy.RUNTIME)
    @Parameter(description = "The rule's name, which you choose", example = "battery")
    @interface RuleId {}

    /**
     * All rules.
     *
     * @param alerts the rules, ordered by id
     */
    record AlertList(List<AlertView> alerts) {}

    /** List the rules. Each has its state, and its last delivery or error. */
    @GetMapping
    AlertList alerts() {
        return new AlertList(alerts.all());
    }

    /** Read a rule. */
    @GetMapping("/{id}")
    AlertView alert(@RuleId @PathVariable String id) {
        return alerts.get(id);
    }

    /** Create or change a rule. A changed rule keeps its state if it still watches the same thing. */
    @PutMapping("/{id}")
    @io.swagger.v3.oas.annotations.parameters.RequestBody(content = @Content(examples = @ExampleObject(EXAMPLE)))
    AlertView setAlert(@RuleId @PathVariable String id, @RequestBody AlertRequest body) {
        return alerts.set(id, body);
    }

    /** Delete a rule. Its undelivered messages are deleted too. */
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void deleteAlert(@RuleId @PathVariable String id) {
        alerts.delete(id);
    }

    /** Send a test message. It is sent at once and not retried. If it fails, the response is a 502 with the cause. */
    @PostMapping("/{id}/test")
    AlertView testAlert(@RuleId @PathVariable String id) throws InterruptedException {
        AlertEvent event = alerts.testEvent(id);
        DeliveryAttempt attempt = dispatcher
                .sendNow(id, json.writeValueAsString(event), event.text())
                .orElseThrow(() -> AlertService.notFound(id));
        if (attempt.failure() != null) {
            throw new ProblemException(HttpStatus.BAD_GATEWAY, attempt.failure());
        }
        return alerts.get(id);
    }
}

package org.aprstelemetry.notification.alert;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.aprstelemetry.support.Inbox;
import org.aprstelemetry.support.PackagedService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeliveryIT {
    @Test
    void eventsOutliveAKillInTheMiddleOfAnAttempt(@TempDir Path home) throws Exception {
        try (Inbox inbox = new Inbox()) {
            inbox.answer(Inbox.STALL);
            Inbox.Post cutOff;
            // The cut attempt's lease outlasts its timeout, and must end in time however quick the next start is.
            try (PackagedService service = PackagedService.start(home, "--aprs.alerts.timeout=3s")) {
                new Watched(service.api(), "N0CALL")
                        .rule(inbox.url(""), "'channel': 'a1', 'below': 100")
                        .samples(0, 50, 120);
                cutOff = inbox.take();
                service.kill();
            }
            inbox.answer(200);
            try (PackagedService service = PackagedService.start(home)) {
                assertThat(inbox.take(200).header("webhook-id")).isEqualTo(cutOff.header("webhook-id"));
                assertThat(inbox.take().json().get("state").asString()).isEqualTo("resolved");
            }
        }
    }
}

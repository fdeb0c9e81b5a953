package org.aprstelemetry.notification.alert;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import org.hibernate.annotations.Immutable;

/** A queued message, kept in both formats in case its webhook is edited. Its id is the {@code webhook-id} header. */
@Entity
@Immutable
final class WebhookMessage {
    @Id
    private UUID id;

    @SuppressWarnings("UnusedVariable") // Only queries read this field and the next.
    private String webhook;

    @SuppressWarnings("UnusedVariable")
    private long number;

    private Instant postedAt;
    private String json;
    private String text;

    WebhookMessage() {}

    WebhookMessage(String webhook, long number, String json, String text, Instant postedAt) {
        this.id = UUID.randomUUID();
        this.webhook = webhook;
        this.number = number;
        this.postedAt = postedAt;
        this.json = json;
        this.text = text;
    }

    UUID id() {
        return id;
    }

    Duration age(Instant now) {
        return Duration.between(postedAt, now);
    }

    String body(WebhookFormat format) {
        return format == WebhookFormat.TEXT ? text : json;
    }
}

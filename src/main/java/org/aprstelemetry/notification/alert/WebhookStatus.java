package org.aprstelemetry.notification.alert;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Where a rule's messages go, and the state of their delivery.
 *
 * @param url the scheme, host and port; the rest is never shown
 * @param signed whether there is a secret
 * @param format what the receiver gets
 * @param waiting how many messages are yet to be delivered
 * @param abandoned how many messages were dropped without being delivered
 * @param stopped whether nothing is sent until the rule is saved again, for example after a 410 response
 * @param lastDelivery when a message was last delivered
 * @param lastError the cause of the last failed attempt
 * @param lastErrorAt when that attempt failed
 * @param refused whether the receiver keeps answering 4xx, so that it is tried only once an hour until the rule is saved again
 * @param nextAttempt when a message that has failed is tried again
 */
record WebhookStatus(
        @Nullable String url,
        boolean signed,
        WebhookFormat format,
        long waiting,
        long abandoned,
        boolean stopped,
        @Nullable Instant lastDelivery,
        @Nullable String lastError,
        @Nullable Instant lastErrorAt,
        boolean refused,
        @Nullable Instant nextAttempt) {

    @JsonProperty
    @Schema(description = "Whether the last attempt failed, or nothing can be sent")
    boolean failing() {
        return stopped || (lastErrorAt != null && (lastDelivery == null || !lastDelivery.isAfter(lastErrorAt)));
    }
}

package org.aprstelemetry.notification.alert;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Where messages go, and how that has gone.
 *
 * @param url the scheme, host and port; the rest is never shown
 * @param signed whether there is a secret
 * @param format what the receiver gets
 * @param waiting how many messages are yet to be delivered
 * @param abandoned how many messages were given up
 * @param stopped whether nothing is sent until the rule is saved again, as after an answer of 410
 * @param lastDelivery when a message was last delivered
 * @param lastError why the last attempt that failed did so
 * @param lastErrorAt when that was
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
        @Nullable Instant lastErrorAt) {}

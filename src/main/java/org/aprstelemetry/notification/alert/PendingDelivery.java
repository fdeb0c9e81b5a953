package org.aprstelemetry.notification.alert;

import org.jspecify.annotations.Nullable;

/** A message with all that sending it takes, so that no transaction is open meanwhile. */
record PendingDelivery(String webhook, @Nullable WebhookTarget target, WebhookFormat format, WebhookMessage message) {}

package org.aprstelemetry.notification.alert;

import org.jspecify.annotations.Nullable;

/** A message with everything needed to send it, so that no transaction stays open during the HTTP request. */
record PendingDelivery(String webhook, @Nullable WebhookTarget target, WebhookFormat format, WebhookMessage message) {}

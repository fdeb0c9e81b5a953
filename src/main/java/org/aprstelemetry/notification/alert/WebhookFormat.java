package org.aprstelemetry.notification.alert;

import org.aprstelemetry.model.EnumSpelling;

/** What a receiver gets: an event as JSON, or its sentence alone. */
enum WebhookFormat {
    JSON,
    TEXT;

    @Override
    public String toString() {
        return EnumSpelling.of(this);
    }
}

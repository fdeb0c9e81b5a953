package org.aprstelemetry.notification.alert;

import org.aprstelemetry.model.EnumSpelling;

/** What a receiver gets: the event as JSON, or only the sentence that describes it. */
enum WebhookFormat {
    JSON,
    TEXT;

    @Override
    public String toString() {
        return EnumSpelling.of(this);
    }
}

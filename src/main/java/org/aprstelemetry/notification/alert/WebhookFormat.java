package org.aprstelemetry.notification.alert;

import java.util.Locale;

/** What a receiver gets: an event as JSON, or its sentence alone. */
public enum WebhookFormat {
    JSON,
    TEXT;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

package org.aprstelemetry.notification.alert;

import java.time.Duration;
import java.time.Instant;

/**
 * An unbroken period in which this instance was receiving packets, and so would have heard a station.
 *
 * @param hasFeed whether the instance has an APRS-IS or KISS feed, rather than only uploads
 */
record ListeningPeriod(Instant from, Instant until, boolean hasFeed) {
    long millisSince(Instant moment) {
        return Math.max(
                0, Duration.between(moment.isAfter(from) ? moment : from, until).toMillis());
    }
}

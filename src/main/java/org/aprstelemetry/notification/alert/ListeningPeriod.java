package org.aprstelemetry.notification.alert;

import java.time.Duration;
import java.time.Instant;

/**
 * A time for which this instance has heard all that it can, without a break.
 *
 * @param byFeed whether it has a feed, or is only sent packets
 */
record ListeningPeriod(Instant from, Instant until, boolean byFeed) {
    long millisSince(Instant moment) {
        return Math.max(
                0, Duration.between(moment.isAfter(from) ? moment : from, until).toMillis());
    }
}

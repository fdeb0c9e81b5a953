package org.aprstelemetry.notification.alert;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/**
 * How one try at a delivery ended.
 *
 * @param failure in our own words, since a receiver's or a library's may quote the URL
 * @param gone whether the receiver wants no more messages
 */
record DeliveryAttempt(Instant time, @Nullable String failure, boolean gone) {

    static DeliveryAttempt answered(int status, Instant now) {
        HttpStatus known = HttpStatus.resolve(status);
        String failure = "The receiver answered " + status + (known == null ? "" : " " + known.getReasonPhrase())
                + (status / 100 == 3 ? ", and no redirect is followed" : "");
        return new DeliveryAttempt(now, status / 100 == 2 ? null : failure, known == HttpStatus.GONE);
    }

    boolean delivered() {
        return failure == null;
    }
}

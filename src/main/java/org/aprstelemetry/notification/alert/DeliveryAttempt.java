package org.aprstelemetry.notification.alert;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/**
 * The result of one attempt to deliver a message.
 *
 * @param failure null on success; never a receiver's or a library's text, which might reveal the secret URL
 * @param gone whether the receiver answered 410 Gone, and so wants no more messages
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

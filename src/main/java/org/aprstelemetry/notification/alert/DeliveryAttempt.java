package org.aprstelemetry.notification.alert;

import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/**
 * The result of one attempt to deliver a message.
 *
 * @param failure null on success; never a library's text, which might reveal the secret URL
 * @param status the receiver's HTTP status, or 0 if it gave none
 * @param retryAfter how long the receiver asked to be left alone, or zero
 */
record DeliveryAttempt(Instant time, @Nullable String failure, int status, Duration retryAfter) {
    /** These ask for another try: request timeout, too early, and too many requests. */
    private static final Set<Integer> PASSING = Set.of(408, 425, 429);

    static DeliveryAttempt unanswered(String failure, Instant now) {
        return new DeliveryAttempt(now, failure, 0, Duration.ZERO);
    }

    /** {@code excerpt} is the start of the receiver's answer, without any secret. */
    static DeliveryAttempt answered(int status, String excerpt, Duration retryAfter, Instant now) {
        HttpStatus known = HttpStatus.resolve(status);
        String failure = "The receiver answered " + status + (known == null ? "" : " " + known.getReasonPhrase())
                + (status / 100 == 3 ? ", and no redirect is followed" : "")
                + (excerpt.isEmpty() ? "" : ": " + excerpt);
        return new DeliveryAttempt(now, status / 100 == 2 ? null : failure, status, retryAfter);
    }

    boolean delivered() {
        return failure == null;
    }

    /** Whether the receiver wants no more messages. */
    boolean gone() {
        return status == HttpStatus.GONE.value();
    }

    /** Whether the same request will be refused again, as with a wrong password. */
    boolean refused() {
        return status / 100 == 4 && !PASSING.contains(status);
    }
}

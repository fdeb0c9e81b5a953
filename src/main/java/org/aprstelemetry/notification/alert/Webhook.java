package org.aprstelemetry.notification.alert;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** A webhook's target and its delivery state. It is changed only under a row lock. */
@Entity
final class Webhook {
    static final String NO_URL = "The url is unknown, since the backup was made with another token; give it again";

    private static final Duration INITIAL_DELAY_CAP = Duration.ofSeconds(12);
    private static final Duration MAX_RETRY_DELAY = Duration.ofMinutes(5);
    /** The cap on the retry delay grows to a message's age divided by this, so only old messages wait long. */
    private static final int AGE_DIVISOR = 40;

    /** A receiver locks out an address that goes on failing to log in, so after this many refusals the tries are rare. */
    private static final int MAX_QUICK_REFUSALS = 3;

    private static final Duration DELAY_WHEN_REFUSED = Duration.ofHours(1);
    private static final Duration MAX_RETRY_AFTER = Duration.ofHours(6);
    private static final double JITTER = 0.2;

    @Id
    private String id;

    private @Nullable String url;
    private @Nullable String secret;
    private String sealed = "";
    private boolean plainText;
    private boolean gone;
    private long posted;
    private long abandoned;
    private @Nullable Instant due;
    private @Nullable Instant leasedUntil;
    private int failures;
    private int refusals;
    private @Nullable Instant deliveredAt;
    private @Nullable Instant failedAt;
    private @Nullable String failure;

    Webhook() {}

    Webhook(String id) {
        this.id = id;
    }

    Optional<WebhookTarget> target() {
        return Optional.ofNullable(url).map(known -> new WebhookTarget(URI.create(known), secret));
    }

    /** Waiting messages are retried at once, because the edit may have fixed the cause of their failure. */
    void setTarget(WebhookTarget target, WebhookFormat format, TargetCipher cipher, Instant now) {
        if (gone || !target.url().toString().equals(url)) {
            // The last failure says nothing about the receiver that is to be tried now.
            failure = null;
            failedAt = null;
        }
        storeTarget(target, cipher);
        plainText = format == WebhookFormat.TEXT;
        gone = false;
        failures = 0;
        refusals = 0;
        due = due == null ? null : now;
    }

    /** Decrypts the target after a restore, and encrypts it again in case the API token has changed. */
    void reencrypt(TargetCipher cipher) {
        target().or(() -> cipher.decrypt(sealed)).ifPresent(target -> storeTarget(target, cipher));
    }

    /** Creates the next message. Returns empty, and counts it as abandoned, if the receiver has answered 410 Gone. */
    Optional<WebhookMessage> post(String json, String text, Instant now) {
        if (gone) {
            abandoned++;
            return Optional.empty();
        }
        due = requireNonNullElse(due, now);
        return Optional.of(new WebhookMessage(id, ++posted, json, text, now));
    }

    /** Leases the webhook to the caller if it is due and not leased already. Returns whether it did. */
    boolean lease(Instant now, Duration duration) {
        boolean available = due != null && !due.isAfter(now) && (leasedUntil == null || !leasedUntil.isAfter(now));
        leasedUntil = available ? now.plus(duration) : leasedUntil;
        return available;
    }

    PendingDelivery delivery(WebhookMessage message) {
        return new PendingDelivery(id, target().orElse(null), format(), message);
    }

    /** The target may have been edited while the delivery was in progress. */
    boolean hasTargetOf(PendingDelivery delivery) {
        return Objects.equals(target().orElse(null), delivery.target());
    }

    void recordAttempt(DeliveryAttempt attempt) {
        gone = attempt.gone() || (gone && !attempt.delivered());
        if (attempt.delivered()) {
            deliveredAt = attempt.time();
            // A test message that gets through ends the long wait of the others.
            due = isRefused() && due != null ? attempt.time() : due;
            refusals = 0;
        } else {
            failedAt = attempt.time();
            failure = attempt.failure();
        }
    }

    void abandon(long messages, String reason) {
        abandoned += messages;
        failure = reason;
    }

    /** Schedules a retry with exponential backoff and jitter. Returns whether the log should say so. */
    boolean scheduleRetry(DeliveryAttempt attempt, Duration age) {
        Duration backoff = Duration.ofSeconds(1L << Math.min(failures++, 10));
        Duration cap = Collections.max(List.of(INITIAL_DELAY_CAP, age.dividedBy(AGE_DIVISOR)));
        refusals = attempt.refused() ? refusals + 1 : 0;
        Duration usual = isRefused() ? DELAY_WHEN_REFUSED : Collections.min(List.of(backoff, cap, MAX_RETRY_DELAY));
        Duration delay =
                Collections.max(List.of(usual, Collections.min(List.of(attempt.retryAfter(), MAX_RETRY_AFTER))));
        due = attempt.time().plus(delay).plusMillis((long)
                (usual.toMillis() * JITTER * ThreadLocalRandom.current().nextDouble()));
        leasedUntil = null;
        return failures == 1 || refusals == MAX_QUICK_REFUSALS;
    }

    boolean isRefused() {
        return refusals >= MAX_QUICK_REFUSALS;
    }

    void scheduleNext(Instant now, boolean hasMore) {
        due = hasMore ? now : null;
        leasedUntil = null;
        failures = 0;
    }

    WebhookStatus status(long waiting) {
        return new WebhookStatus(
                target().map(WebhookTarget::origin).orElse(null),
                secret != null,
                format(),
                waiting,
                abandoned,
                gone || url == null,
                deliveredAt,
                url == null ? NO_URL : failure,
                failedAt,
                isRefused(),
                failures > 0 ? due : null);
    }

    private WebhookFormat format() {
        return plainText ? WebhookFormat.TEXT : WebhookFormat.JSON;
    }

    private void storeTarget(WebhookTarget target, TargetCipher cipher) {
        url = target.url().toString();
        secret = target.secret();
        sealed = cipher.encrypt(target);
    }
}

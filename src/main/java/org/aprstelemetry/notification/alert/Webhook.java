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
import org.jspecify.annotations.Nullable;

/** A receiver of messages, and how their delivery stands. It is changed only under its row's lock. */
@Entity
final class Webhook {
    static final String NO_URL = "The url is unknown, since the backup was made with another token; give it again";

    private static final Duration EAGER_PAUSE = Duration.ofSeconds(12);
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(5);
    /** The pause grows to this share of a message's age, which keeps it short for the first minutes. */
    private static final int AGE_TO_PAUSE = 40;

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

    /** What waits is tried again at once, since the edit may be the cure. */
    void setTarget(WebhookTarget target, WebhookFormat format, TargetCipher cipher, Instant now) {
        keep(target, cipher);
        plainText = format == WebhookFormat.TEXT;
        gone = false;
        failures = 0;
        due = due == null ? null : now;
    }

    /** Takes its target from the seal after a restore, and seals it anew in case the token has changed. */
    void reencrypt(TargetCipher cipher) {
        target().or(() -> cipher.open(sealed)).ifPresent(target -> keep(target, cipher));
    }

    /** Nothing, for a receiver that has said that it is gone. */
    Optional<WebhookMessage> post(String json, String text, Instant now) {
        if (gone) {
            abandoned++;
            return Optional.empty();
        }
        due = requireNonNullElse(due, now);
        return Optional.of(new WebhookMessage(id, ++posted, json, text, now));
    }

    /** Returns whether it is due, and now the caller's to deliver. */
    boolean lease(Instant now, Duration term) {
        boolean free = due != null && !due.isAfter(now) && (leasedUntil == null || !leasedUntil.isAfter(now));
        leasedUntil = free ? now.plus(term) : leasedUntil;
        return free;
    }

    PendingDelivery delivery(WebhookMessage message) {
        return new PendingDelivery(id, target().orElse(null), format(), message);
    }

    /** An edit may have come while the parcel was under way. */
    boolean hasTargetOf(PendingDelivery delivery) {
        return Objects.equals(target().orElse(null), delivery.target());
    }

    void note(DeliveryAttempt attempt) {
        gone = attempt.gone() || (gone && !attempt.delivered());
        if (attempt.delivered()) {
            deliveredAt = attempt.time();
        } else {
            failedAt = attempt.time();
            failure = attempt.failure();
        }
    }

    void abandon(long messages, String why) {
        abandoned += messages;
        failure = why;
    }

    /** Returns whether this is the message's first failure. */
    boolean retry(Instant now, Duration age) {
        Duration doubling = Duration.ofSeconds(1L << Math.min(failures++, 10));
        Duration patient = Collections.max(List.of(EAGER_PAUSE, age.dividedBy(AGE_TO_PAUSE)));
        due = now.plus(Collections.min(List.of(doubling, patient, LONGEST_PAUSE)));
        leasedUntil = null;
        return failures == 1;
    }

    void goOn(Instant now, boolean anyWaits) {
        due = anyWaits ? now : null;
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
                failedAt);
    }

    private WebhookFormat format() {
        return plainText ? WebhookFormat.TEXT : WebhookFormat.JSON;
    }

    private void keep(WebhookTarget target, TargetCipher cipher) {
        url = target.url().toString();
        secret = target.secret();
        sealed = cipher.close(target);
    }
}

package org.aprstelemetry.notification.alert;

import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The short transactions before and after a delivery attempt. In between, a lease keeps other instances away. */
@Service
@Transactional
class OutboxService {
    private static final Logger LOG = LoggerFactory.getLogger(OutboxService.class);

    private final WebhookRepository webhooks;
    private final WebhookMessageRepository messages;
    private final DeliveryProperties settings;
    private final TargetCipher cipher;
    private final Clock clock;

    OutboxService(
            WebhookRepository webhooks,
            WebhookMessageRepository messages,
            DeliveryProperties settings,
            TargetCipher cipher,
            Clock clock) {
        this.webhooks = webhooks;
        this.messages = messages;
        this.settings = settings;
        this.cipher = cipher;
        this.clock = clock;
    }

    /** Leases a webhook and returns its oldest message, if the webhook is due and is not leased already. */
    Optional<PendingDelivery> leaseNext(String id) {
        return webhooks.findLockedById(id)
                .filter(webhook -> webhook.lease(clock.instant(), settings.lease()))
                .flatMap(webhook -> messages.findFirstByWebhookOrderByNumber(id).map(webhook::delivery));
    }

    void recordAttempt(PendingDelivery delivery, DeliveryAttempt attempt) {
        String id = delivery.webhook();
        Webhook webhook = webhooks.findLockedById(id).orElse(null);
        if (webhook == null || !messages.existsById(delivery.message().id())) {
            return;
        }
        if (!attempt.delivered() && !webhook.hasTargetOf(delivery)) {
            webhook.scheduleNext(attempt.time(), true);
            return;
        }
        webhook.recordAttempt(attempt);
        Duration age = delivery.message().age(attempt.time());
        if (attempt.gone()) {
            giveUp(delivery, webhook, messages.deleteByWebhook(id), attempt.failure() + ", so nothing more is sent");
        } else if (attempt.delivered()) {
            messages.deleteById(delivery.message().id());
        } else if (age.compareTo(settings.giveUpAfter()) >= 0) {
            // All that are too old go at once, since a try for each would be a burst of failures at the receiver.
            long tooOld = messages.deleteByWebhookAndPostedAtLessThanEqual(
                    id, attempt.time().minus(settings.giveUpAfter()));
            giveUp(
                    delivery,
                    webhook,
                    tooOld,
                    "A message was given up (aprs.alerts.give-up-after). " + attempt.failure());
        } else {
            if (webhook.scheduleRetry(attempt, age)) {
                LOG.warn(
                        "Alert {} did not reach {}, and is tried again{}. {}",
                        id,
                        delivery.target(),
                        webhook.isRefused() ? " only once an hour" : "",
                        attempt.failure());
            }
            return;
        }
        webhook.scheduleNext(attempt.time(), messages.countByWebhook(id) > 0);
    }

    /** Builds a test message, which bypasses the queue and is not stored. */
    Optional<PendingDelivery> testDelivery(String id, String json, String text) {
        return webhooks.findById(id)
                .map(webhook -> webhook.delivery(new WebhookMessage(id, 0, json, text, clock.instant())));
    }

    void recordTestAttempt(PendingDelivery testDelivery, DeliveryAttempt attempt) {
        webhooks.findLockedById(testDelivery.webhook())
                .filter(webhook -> webhook.hasTargetOf(testDelivery))
                .ifPresent(webhook -> webhook.recordAttempt(attempt));
    }

    void reencrypt(String id) {
        webhooks.findLockedById(id).ifPresent(webhook -> webhook.reencrypt(cipher));
    }

    private static void giveUp(PendingDelivery delivery, Webhook webhook, long count, String reason) {
        webhook.abandon(count, reason);
        LOG.warn("Alert {} did not reach {}. {}", delivery.webhook(), delivery.target(), reason);
    }
}

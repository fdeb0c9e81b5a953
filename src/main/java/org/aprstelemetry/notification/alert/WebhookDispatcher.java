package org.aprstelemetry.notification.alert;

import java.time.Clock;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.aprstelemetry.platform.database.DatabaseErrors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Service;

/** Delivers due messages. Each webhook gets its own thread while it has messages, so a slow one delays no other. */
@Service
final class WebhookDispatcher implements SmartInitializingSingleton, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(WebhookDispatcher.class);

    private final ExecutorService threads = Executors.newCachedThreadPool(new CustomizableThreadFactory("webhook-"));
    private final Set<String> delivering = ConcurrentHashMap.newKeySet();
    private final WebhookRepository webhooks;
    private final OutboxService outbox;
    private final Clock clock;
    private final WebhookClient client;

    WebhookDispatcher(WebhookRepository webhooks, OutboxService outbox, Clock clock, WebhookClient client) {
        this.webhooks = webhooks;
        this.outbox = outbox;
        this.clock = clock;
        this.client = client;
    }

    @Override
    public void afterSingletonsInstantiated() {
        webhooks.findAllIds().forEach(outbox::reencrypt);
    }

    /** Makes one delivery attempt immediately, ahead of any queued messages. */
    Optional<DeliveryAttempt> sendNow(String id, String json, String text) throws InterruptedException {
        PendingDelivery delivery = outbox.testDelivery(id, json, text).orElse(null);
        if (delivery == null) {
            return Optional.empty();
        }
        DeliveryAttempt attempt = client.send(delivery);
        outbox.recordTestAttempt(delivery, attempt);
        return Optional.of(attempt);
    }

    @Scheduled(fixedDelayString = "1s")
    void dispatch() {
        try {
            for (String id : webhooks.findDueIds(clock.instant())) {
                if (delivering.add(id)) {
                    threads.execute(() -> deliver(id));
                }
            }
        } catch (RuntimeException e) {
            logUnlessOutage(e);
        }
    }

    /** Lets running attempts finish, because an interrupted one is retried and may notify the user twice. */
    @Override
    public void close() throws InterruptedException {
        threads.shutdown();
        threads.awaitTermination(5, TimeUnit.SECONDS);
        threads.shutdownNow();
    }

    private void deliver(String id) {
        try {
            while (!threads.isShutdown()) {
                PendingDelivery delivery = outbox.leaseNext(id).orElse(null);
                if (delivery == null) {
                    return;
                }
                outbox.recordAttempt(delivery, client.send(delivery));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (RuntimeException e) {
            logUnlessOutage(e);
        } finally {
            delivering.remove(id);
        }
    }

    private static void logUnlessOutage(RuntimeException failure) {
        if (!DatabaseErrors.isOutage(failure)) {
            LOG.error("Alerts could not be delivered", failure);
        }
    }
}

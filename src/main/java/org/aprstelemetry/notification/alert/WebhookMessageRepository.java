package org.aprstelemetry.notification.alert;

import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.repository.CrudRepository;

interface WebhookMessageRepository extends CrudRepository<WebhookMessage, UUID> {
    Optional<WebhookMessage> findFirstByWebhookOrderByNumber(String webhook);

    long countByWebhook(String webhook);

    long deleteByWebhook(String webhook);

    long deleteByWebhookAndPostedAtLessThanEqual(String webhook, Instant cutoff);
}

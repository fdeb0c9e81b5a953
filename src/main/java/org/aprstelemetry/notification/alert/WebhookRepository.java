package org.aprstelemetry.notification.alert;

import jakarta.persistence.LockModeType;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.ListCrudRepository;

interface WebhookRepository extends ListCrudRepository<Webhook, String> {
    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<Webhook> findLockedById(String id);

    @Query("SELECT id FROM Webhook WHERE due <= :now AND (leasedUntil IS NULL OR leasedUntil <= :now)")
    List<String> findDueIds(Instant now);

    @Query("SELECT id FROM Webhook")
    List<String> findAllIds();
}

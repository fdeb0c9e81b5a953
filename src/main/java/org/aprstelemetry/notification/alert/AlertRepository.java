package org.aprstelemetry.notification.alert;

import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.NativeQuery;
import org.springframework.data.repository.CrudRepository;

interface AlertRepository extends CrudRepository<Alert, String> {
    List<Alert> findAllByOrderById();

    List<Alert> findByFiringFalseAndConditionSilentForNotNull();

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<Alert> findLockedById(String id);

    @NativeQuery("SELECT * FROM alert WHERE station = ANY (:stations) ORDER BY id FOR UPDATE")
    List<Alert> findLockedByStations(String[] stations);
}

package org.aprstelemetry.stations;

import java.time.Instant;
import java.util.List;
import org.springframework.data.jpa.repository.NativeQuery;
import org.springframework.data.repository.Repository;
import org.springframework.transaction.annotation.Transactional;

/** Pages of receptions, each starting just past a place. The plain bounds on time let PostgreSQL skip partitions. */
@Transactional(readOnly = true)
interface ReceptionRepository extends Repository<StoredReception, StoredReception.Key> {
    String IN_RANGE = "SELECT * FROM reception WHERE station = :station AND received_at BETWEEN :from AND :to";

    @NativeQuery(IN_RANGE + " AND (received_at, rank) > (:time, :rank) ORDER BY received_at, rank LIMIT :limit")
    List<StoredReception> after(String station, Instant from, Instant to, Instant time, int rank, int limit);

    @NativeQuery(
            IN_RANGE + " AND (received_at, rank) < (:time, :rank) ORDER BY received_at DESC, rank DESC LIMIT :limit")
    List<StoredReception> before(String station, Instant from, Instant to, Instant time, int rank, int limit);
}

package org.aprstelemetry.storage.origin;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.springframework.data.domain.Limit;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.NativeQuery;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;
import org.springframework.transaction.annotation.Transactional;

interface OriginRepository extends Repository<Origin, Integer> {
    Origin save(Origin origin);

    Optional<Origin> findByIdAndKind(int id, Origin.Kind kind);

    List<Origin> findByKindAndIdLessThanOrderByIdDesc(Origin.Kind kind, int id, Limit limit);

    @Modifying
    @NativeQuery("""
            UPDATE origin SET packets = packets + :packets, added = added + :added,
                first_arrival = least(first_arrival, :first), last_arrival = greatest(last_arrival, :last)
            WHERE id = :id""")
    void count(int id, long packets, long added, Instant first, Instant last);

    @Transactional
    @Modifying
    @Query("UPDATE Origin SET state = :state, stations = :stations WHERE id = :id")
    void update(int id, Origin.State state, int stations);

    @Transactional
    @Modifying
    @Query("DELETE FROM Origin WHERE id = :id")
    void delete(int id);

    @NativeQuery("SELECT current_setting('application_name')")
    String ownInstance();

    @NativeQuery("""
            SELECT DISTINCT application_name FROM pg_stat_activity
            WHERE datname = current_database() AND application_name <> current_setting('application_name')""")
    Set<String> otherInstances();
}

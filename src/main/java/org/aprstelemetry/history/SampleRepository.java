package org.aprstelemetry.history;

import java.time.Instant;
import java.util.List;
import org.springframework.data.jpa.repository.NativeQuery;
import org.springframework.data.repository.Repository;
import org.springframework.transaction.annotation.Transactional;

/** Samples in transmit order. A page shows the history as it stood at one revision, and starts just past a place. */
@Transactional(readOnly = true)
interface SampleRepository extends Repository<StoredSample, StoredSample.Key> {
    String IN_RANGE = """
            SELECT * FROM report
            WHERE station = :station AND NOT duplicate AND time BETWEEN :from AND :to
              AND added_in <= :revision AND (replaced_in IS NULL OR replaced_in > :revision)
            """;

    @NativeQuery(
            IN_RANGE + "AND (time, format, rank) > (:time, :format, :rank) ORDER BY time, format, rank LIMIT :limit")
    List<StoredSample> after(
            String station, long revision, Instant from, Instant to, Instant time, int format, int rank, int limit);

    @NativeQuery(
            IN_RANGE
                    + "AND (time, format, rank) < (:time, :format, :rank) ORDER BY time DESC, format DESC, rank DESC LIMIT :limit")
    List<StoredSample> before(
            String station, long revision, Instant from, Instant to, Instant time, int format, int rank, int limit);

    /** The bound on time spares a station that has fallen silent a look into every later month. */
    @NativeQuery("""
            SELECT r.* FROM station s, LATERAL (
                SELECT * FROM report WHERE station = s.key AND NOT duplicate AND time <= s.last_heard AND replaced_in IS NULL
                ORDER BY time DESC, format DESC, rank DESC LIMIT 1) r
            WHERE s.key = ANY (:stations)
            """)
    List<StoredSample> latest(String[] stations);
}

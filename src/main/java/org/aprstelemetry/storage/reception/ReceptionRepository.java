package org.aprstelemetry.storage.reception;

import java.time.Instant;
import java.util.Collection;
import java.util.List;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.NativeQuery;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** Reads receptions with keyset pagination. The plain bounds on time let PostgreSQL skip partitions. */
interface ReceptionRepository extends Repository<ReceptionEntity, ReceptionEntity.Key>, ReceptionBulkRepository {
    /** A page stops at the first packet past this size, because 10,000 very long packets would strain the heap. */
    int PAGE_BYTES = 2 << 20;

    String IN_RANGE = """
            SELECT * FROM (
                SELECT *, sum(length(raw)) OVER listed - length(raw) AS bytes_before
                FROM reception WHERE station = :station AND received_at BETWEEN :from AND :to
            """;

    String WITHIN_PAGE_BYTES = " LIMIT :limit) page WHERE bytes_before <= " + PAGE_BYTES;

    <S extends ReceptionEntity> List<S> saveAllAndFlush(Iterable<S> rows);

    @NativeQuery(IN_RANGE
            + "AND (received_at, rank) > (:time, :rank) WINDOW listed AS (ORDER BY received_at, rank) ORDER BY received_at, rank"
            + WITHIN_PAGE_BYTES)
    List<ReceptionEntity> after(String station, Instant from, Instant to, Instant time, int rank, int limit);

    @NativeQuery(IN_RANGE
            + "AND (received_at, rank) < (:time, :rank) WINDOW listed AS (ORDER BY received_at DESC, rank DESC) ORDER BY received_at DESC, rank DESC"
            + WITHIN_PAGE_BYTES)
    List<ReceptionEntity> before(String station, Instant from, Instant to, Instant time, int rank, int limit);

    @Modifying
    @Query("DELETE FROM ReceptionEntity WHERE station IN :stations AND receivedAt BETWEEN :from AND :to")
    void delete(Collection<String> stations, Instant from, Instant to);

    @Modifying
    @Query(
            "DELETE FROM ReceptionEntity WHERE station = :station AND receivedAt = :receivedAt AND raw = :raw AND coalesce(origin, 0) = :origin")
    int deleteOne(String station, Instant receivedAt, byte[] raw, int origin);

    /** PostgreSQL's running count of a partition's rows is lost in a crash, and the planner's lags, so the greater is taken. */
    @NativeQuery("""
            SELECT CASE WHEN counted < :max THEN counted ELSE greatest(counted, estimated) END
            FROM (SELECT count(*) AS counted FROM (SELECT FROM reception LIMIT :max) some_rows) exact,
                 (SELECT CAST(sum(greatest(pg_stat_get_live_tuples(oid), CAST(reltuples AS bigint))) AS bigint) AS estimated
                  FROM pg_inherits JOIN pg_class ON oid = inhrelid WHERE inhparent = to_regclass('reception')) estimate""")
    long countOrEstimate(int max);
}

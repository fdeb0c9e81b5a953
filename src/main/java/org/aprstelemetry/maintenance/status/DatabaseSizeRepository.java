package org.aprstelemetry.maintenance.status;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Measures the database from PostgreSQL's own records, which is quick at any size, and keeps the past measurements. */
@Repository
class DatabaseSizeRepository {

    /** Beyond this many rows, counting them would be slow. */
    private static final int MAX_COUNTED = 100_000;

    private final JdbcClient jdbc;

    DatabaseSizeRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** The database's size at one time. */
    record Measurement(Instant time, long bytes) {}

    long bytes() {
        return jdbc.sql("SELECT pg_database_size(current_database())")
                .query(Long.class)
                .single();
    }

    long stations() {
        return jdbc.sql("SELECT count(*) FROM station WHERE key <> ''")
                .query(Long.class)
                .single();
    }

    /** The running count of a partition's rows is lost in a crash, and the planner's lags, so the greater is taken. */
    long packets() {
        return jdbc.sql("""
                SELECT CASE WHEN counted < :max THEN counted ELSE greatest(counted, estimated) END
                FROM (SELECT count(*) AS counted FROM (SELECT FROM reception LIMIT :max) first) exact,
                     (SELECT sum(greatest(pg_stat_get_live_tuples(oid), reltuples::bigint))::bigint AS estimated
                      FROM pg_inherits JOIN pg_class ON oid = inhrelid WHERE inhparent = 'reception'::regclass) estimate""").param("max", MAX_COUNTED).query(Long.class).single();
    }

    /** Also forgets the measurements before {@code keepFrom}, and any that a wrong clock put in the future. */
    void measure(Instant now, Instant keepFrom) {
        jdbc.sql("DELETE FROM database_size WHERE time NOT BETWEEN ? AND ?")
                .params(keepFrom.atOffset(ZoneOffset.UTC), now.atOffset(ZoneOffset.UTC))
                .update();
        jdbc.sql("INSERT INTO database_size VALUES (?, pg_database_size(current_database())) ON CONFLICT DO NOTHING")
                .param(now.atOffset(ZoneOffset.UTC))
                .update();
    }

    Optional<Measurement> oldest() {
        return jdbc.sql("SELECT time, bytes FROM database_size ORDER BY time LIMIT 1")
                .query((row, index) ->
                        new Measurement(row.getObject(1, OffsetDateTime.class).toInstant(), row.getLong(2)))
                .optional();
    }
}

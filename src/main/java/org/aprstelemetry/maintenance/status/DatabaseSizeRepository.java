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

package org.aprstelemetry.storage.format1;

import java.sql.ResultSet;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The SQL of the conversion that works on whole tables rather than on one station. */
@Component
final class Format1TableRepository {
    /**
     * Format 1 stored lines without a timestamp one microsecond apart, so this marks each run of three or more rows
     * with exactly that spacing. It skips locked rows, because another writer is deleting or marking them.
     */
    private static final String MARK_UNTIMED = """
            WITH line AS (
                SELECT ctid AS id, timing, to_micros(received_at) AS at,
                       to_micros(received_at) - dense_rank() OVER (ORDER BY received_at) AS run
                FROM %1$s WHERE timing IS NULL OR timing = 2),
            measured AS (
                SELECT id, timing, count(*) OVER run AS lines, max(at) OVER run - min(at) OVER run + 1 AS moments
                FROM line WINDOW run AS (PARTITION BY run))
            UPDATE %1$s SET timing = 2 WHERE ctid = ANY (ARRAY(
                SELECT ctid FROM %1$s
                WHERE ctid = ANY (ARRAY(SELECT id FROM measured WHERE timing IS NULL AND lines >= 3 AND lines = moments))
                FOR UPDATE SKIP LOCKED))
            """;

    private final JdbcClient jdbc;

    Format1TableRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Returns the new key, {@code CALL}, of each station that is still stored as {@code CALL-0}. */
    List<String> keysWithZeroSsid() {
        return jdbc.sql("SELECT left(key, -2) FROM station WHERE derived_by = 0 AND key ~ '^[A-Z0-9]+-0$'")
                .query((row, index) -> row.getString(1))
                .list();
    }

    /** Marks the lines without a timestamp in the next month, and returns false if no month was left. */
    boolean markUntimedLines() {
        Optional<String> month = jdbc.sql("""
                            DELETE FROM format1_month WHERE partition = (SELECT min(partition) FROM format1_month)
                            RETURNING partition""").query(String.class).optional();
        month.filter(this::exists)
                .ifPresent(
                        partition -> jdbc.sql(MARK_UNTIMED.formatted(partition)).update());
        return month.isPresent();
    }

    void drop() {
        jdbc.sql("DROP TABLE format1_month, format1_report, format1_track_point")
                .update();
    }

    boolean exists(String table) {
        return jdbc.sql("SELECT FROM pg_class WHERE relname = ? AND relnamespace = current_schema()::regnamespace")
                .param(table)
                .query(ResultSet::next);
    }
}

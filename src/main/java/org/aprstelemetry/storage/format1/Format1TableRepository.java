package org.aprstelemetry.storage.format1;

import java.sql.ResultSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.aprstelemetry.platform.database.AdvisoryLocks;
import org.aprstelemetry.platform.database.TransactionConnection;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** The work on format 1 that belongs to no one station. Each step is a transaction, and instances take turns. */
@Service
public final class Format1TableRepository {
    /**
     * Lines without a time were given moments a microsecond apart. Three such in a row, with no moment shared, are taken
     * for that. A row that a writer holds is skipped, since it is being deleted or marked.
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
    private final AdvisoryLocks locks;
    private final TransactionConnection connection;
    private final TransactionTemplate transaction;

    /** They never come back, so this cannot be outdated by another instance. */
    private volatile boolean gone;

    Format1TableRepository(
            JdbcClient jdbc, AdvisoryLocks locks, TransactionConnection connection, TransactionTemplate transaction) {
        this.jdbc = jdbc;
        this.locks = locks;
        this.connection = connection;
        this.transaction = transaction;
    }

    /** The stations that are filed as {@code CALL-0}, by the keys that they have now. */
    public List<String> twins() {
        return jdbc.sql("SELECT left(key, -2) FROM station WHERE derived_by = 0 AND key ~ '^[A-Z0-9]+-0$'")
                .query((row, index) -> row.getString(1))
                .list();
    }

    /** Finds the lines that had no time in one more month, and returns whether there was one left. */
    public boolean markUntimedLines() {
        return inTurn(() -> {
            Optional<String> month = jdbc.sql("""
                            DELETE FROM format1_month WHERE partition = (SELECT min(partition) FROM format1_month)
                            RETURNING partition""").query(String.class).optional();
            month.filter(this::exists)
                    .ifPresent(partition ->
                            jdbc.sql(MARK_UNTIMED.formatted(partition)).update());
            return month.isPresent();
        });
    }

    /** To be called once every station is converted. */
    public void drop() {
        inTurn(() -> {
            jdbc.sql("DROP TABLE format1_month, format1_report, format1_track_point")
                    .update();
            return true;
        });
        gone = true;
    }

    boolean areGone() {
        return gone;
    }

    private boolean inTurn(BooleanSupplier step) {
        return Boolean.TRUE.equals(transaction.execute(status -> {
            locks.beginUpgrading();
            connection.liftTimeLimits();
            return exists("format1_month") && step.getAsBoolean();
        }));
    }

    private boolean exists(String table) {
        return jdbc.sql("SELECT FROM pg_class WHERE relname = ? AND relnamespace = current_schema()::regnamespace")
                .param(table)
                .query(ResultSet::next);
    }
}

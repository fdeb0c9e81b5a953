package org.aprstelemetry.platform.database;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.sql.ResultSet;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.aprstelemetry.platform.LimitsProperties;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The PostgreSQL advisory locks by which writers take turns, also across instances that share a database. */
@Component
public final class AdvisoryLocks {
    /** The first half of every lock's key. It is "APRS" in ASCII, to keep clear of other programs' locks. */
    private static final int SPACE = 0x41505253;

    /** Writers and backups share this lock, and retention takes it exclusively to drop a partition. */
    private static final int PARTITIONS_IN_USE = 1;

    /** This lock is held to create a partition. It is taken after the stations' locks. */
    private static final int NEW_PARTITION = 2;

    /** The instances that have clients on {@code /stream} share this lock. Nobody ever waits for it. */
    private static final int LISTENING = 3;

    /** This lock is held for a step of an upgrade that belongs to no one station. */
    private static final int UPGRADING = 4;

    private static final int FIRST_STRIPE = 100;

    /**
     * Stations share this many locks, because a batch names thousands of them and the server has room for few locks.
     * All instances must agree on the number.
     */
    private static final int STRIPES = 64;

    /** Tells writers that this instance listens for events, until the connection that runs it unlocks. */
    public static final String BEGIN_LISTENING = "SELECT pg_advisory_lock_shared(" + SPACE + ", " + LISTENING + ")";

    private static final String KEEP_PARTITIONS =
            "PERFORM pg_advisory_xact_lock_shared(" + SPACE + ", " + PARTITIONS_IN_USE + ");";

    /**
     * A writer has no statement timeout, because it may have to wait its turn. It always looks rows up by key, which the
     * planner must be told, because its statistics are out of date in the middle of an import.
     */
    private static final String WRITER_SETTINGS = """
            SET LOCAL statement_timeout = 0;
            SET LOCAL enable_seqscan = off; SET LOCAL enable_hashjoin = off; SET LOCAL enable_mergejoin = off;""";

    private static final String WAIT_FOR_LOCKS = """
            SAVEPOINT waiting; SET LOCAL lock_timeout = %s; DO 'BEGIN %s END'; SET LOCAL lock_timeout = 0; RELEASE waiting""";

    /** The server's idle timeout does not cover a client whose link went silent in the middle of a statement. */
    private static final String END_STALLED_WRITERS = """
            DO $$ BEGIN
                PERFORM pg_stat_clear_snapshot();
                PERFORM pg_terminate_backend(pid) FROM pg_stat_activity JOIN pg_locks USING (pid)
                WHERE locktype = 'advisory' AND classid = %s AND mode = 'ExclusiveLock' AND granted
                  AND datname = current_database() AND usename = current_user AND wait_event_type = 'Client'
                  AND state_change < clock_timestamp() - interval '%s milliseconds';
            END $$""";

    private final JdbcClient jdbc;
    private final long silenceMillis;

    AdvisoryLocks(JdbcClient jdbc, LimitsProperties limits) {
        this.jdbc = jdbc;
        this.silenceMillis = limits.linkSilence().toMillis();
    }

    /** Groups stations by the lock that they share. Long work that takes one group at a time holds up few writers. */
    public static Collection<List<String>> byStripe(Collection<String> keys, UnaryOperator<String> lockedAs) {
        return keys.stream()
                .collect(groupingBy(key -> stripe(lockedAs.apply(key))))
                .values();
    }

    /** The number of a station's lock. Writers whose stations have no stripe in common run side by side. */
    public static int stripe(String key) {
        return Math.floorMod(key.hashCode(), STRIPES);
    }

    /** Locks these stations until the transaction ends. The locks are taken in ascending order, to rule out a deadlock. */
    public void beginWriting(Collection<String> keys) {
        BitSet stripes = new BitSet();
        keys.forEach(key -> stripes.set(FIRST_STRIPE + stripe(key)));
        await(WRITER_SETTINGS, KEEP_PARTITIONS + exclusively(stripes.stream()));
    }

    /** Waits for this instance's turn at a step of an upgrade. */
    public void beginUpgrading() {
        await(WRITER_SETTINGS, KEEP_PARTITIONS + exclusively(IntStream.of(UPGRADING)));
    }

    /** Keeps retention from dropping a partition until the transaction ends. */
    public void keepPartitions() {
        await("", KEEP_PARTITIONS);
    }

    public boolean isAnyoneListening() {
        return jdbc.sql("""
                        SELECT FROM pg_locks JOIN pg_database d ON d.oid = database
                        WHERE locktype = 'advisory' AND classid = %s AND objid = %s AND datname = current_database()
                        """.formatted(SPACE, LISTENING)).query(ResultSet::next);
    }

    void beginCreatingPartition() {
        await("", exclusively(IntStream.of(NEW_PARTITION)));
    }

    /** Dropping a partition shuts out readers, so it gives up after two seconds and is tried again later. */
    void beginDroppingPartitions() {
        jdbc.sql("SET LOCAL lock_timeout = '2s'; DO 'BEGIN " + exclusively(IntStream.of(PARTITIONS_IN_USE)) + " END'")
                .update();
    }

    /** Waits for as long as it takes, but in short statements, so that the driver can tell a wait from a dead link. */
    private void await(String settings, String locking) {
        while (true) {
            try {
                jdbc.sql(settings + WAIT_FOR_LOCKS.formatted(Math.max(1, silenceMillis / 2), locking))
                        .update();
                return;
            } catch (DataAccessException e) {
                if (!DatabaseErrors.isLockTimeout(e)) {
                    throw e;
                }
                jdbc.sql("ROLLBACK TO waiting; RELEASE waiting;" + END_STALLED_WRITERS.formatted(SPACE, silenceMillis))
                        .update();
            }
        }
    }

    private static String exclusively(IntStream locks) {
        return locks.mapToObj(lock -> "PERFORM pg_advisory_xact_lock(" + SPACE + ", " + lock + ");")
                .collect(joining());
    }
}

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

/** The PostgreSQL advisory locks that serialise writers, also across instances that share a database. */
@Component
public final class AdvisoryLocks {
    /** The first half of every lock's key. It is "APRS" in ASCII, to avoid clashing with other programs' locks. */
    private static final int NAMESPACE = 0x41505253;

    /** Writers and backups share this lock, and retention takes it exclusively to drop a partition. */
    private static final int PARTITIONS_IN_USE = 1;

    /** This lock is held to create a partition. It is taken after the stations' locks. */
    private static final int NEW_PARTITION = 2;

    /** The instances that have clients on {@code /stream} share this lock. Nobody ever waits for it. */
    private static final int LISTENING = 3;

    /** This lock is held during an upgrade step that is not specific to one station. */
    private static final int UPGRADING = 4;

    private static final int FIRST_STRIPE = 100;

    /**
     * Stations are hashed onto this many locks (stripes), because a batch can name thousands of stations and
     * PostgreSQL's lock table is small. All instances must agree on the number.
     */
    public static final int STRIPES = 64;

    /** Tells writers that this instance listens for events. The lock lasts until the connection releases it. */
    public static final String BEGIN_LISTENING = "SELECT pg_advisory_lock_shared(" + NAMESPACE + ", " + LISTENING + ")";

    private static final String KEEP_PARTITIONS =
            "PERFORM pg_advisory_xact_lock_shared(" + NAMESPACE + ", " + PARTITIONS_IN_USE + ");";

    /**
     * A writer always looks rows up by key. The planner is forced to use indexes, because its statistics are out of
     * date in the middle of an import.
     */
    private static final String WRITER_SETTINGS =
            "SET LOCAL enable_seqscan = off; SET LOCAL enable_hashjoin = off; SET LOCAL enable_mergejoin = off;";

    /** The timeout covers the wait for all the locks together. Afterwards the transaction has no statement timeout. */
    private static final String WAIT_FOR_LOCKS = """
            SAVEPOINT waiting; SET LOCAL statement_timeout = %s; DO 'BEGIN %s END';
            SET LOCAL statement_timeout = 0; RELEASE waiting""";

    /** Terminates lock holders whose connection died in mid-statement, which the server's idle timeout misses. */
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

    /** Groups stations by their lock, so that a long job can lock one group at a time and block few writers. */
    public static Collection<List<String>> byStripe(Collection<String> keys, UnaryOperator<String> lockedAs) {
        return keys.stream()
                .collect(groupingBy(key -> stripe(lockedAs.apply(key))))
                .values();
    }

    /** The number of a station's lock. Writers whose stations have no stripe in common run in parallel. */
    public static int stripe(String key) {
        return Math.floorMod(key.hashCode(), STRIPES);
    }

    /** Locks these stations until the transaction ends. The locks are taken in ascending order, to rule out a deadlock. */
    public void beginWriting(Collection<String> keys) {
        BitSet stripes = new BitSet();
        keys.forEach(key -> stripes.set(FIRST_STRIPE + stripe(key)));
        await(WRITER_SETTINGS, KEEP_PARTITIONS + exclusively(stripes.stream()));
    }

    /** Takes the upgrade lock until the transaction ends, so that one instance at a time runs an upgrade step. */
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
                        """.formatted(NAMESPACE, LISTENING)).query(ResultSet::next);
    }

    void beginCreatingPartition() {
        await("", exclusively(IntStream.of(NEW_PARTITION)));
    }

    /** Dropping a partition blocks readers, so the wait for a lock times out after two seconds. Retention retries. */
    void beginDroppingPartitions() {
        jdbc.sql("SET LOCAL lock_timeout = '2s'; DO 'BEGIN " + exclusively(IntStream.of(PARTITIONS_IN_USE)) + " END'")
                .update();
    }

    /** Waits for the locks indefinitely, but retries in short statements to stay under the driver's socket timeout. */
    private void await(String settings, String locking) {
        while (true) {
            try {
                jdbc.sql(settings + WAIT_FOR_LOCKS.formatted(Math.max(1, silenceMillis / 2), locking))
                        .update();
                return;
            } catch (DataAccessException e) {
                if (!DatabaseErrors.isTimeout(e)) {
                    throw e;
                }
                jdbc.sql("ROLLBACK TO waiting; RELEASE waiting;"
                                + END_STALLED_WRITERS.formatted(NAMESPACE, silenceMillis))
                        .update();
            }
        }
    }

    private static String exclusively(IntStream locks) {
        return locks.mapToObj(lock -> "PERFORM pg_advisory_xact_lock(" + NAMESPACE + ", " + lock + ");")
                .collect(joining());
    }
}

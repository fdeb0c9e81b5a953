package org.aprstelemetry.platform.database;

import static java.util.stream.Collectors.groupingBy;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.function.UnaryOperator;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** The advisory locks by which instances on one database take turns.  */
@Component
public final class AdvisoryLocks {

    /** "APRS" in ASCII, to keep clear of other programs on the same database. */
    private static final int SPACE = 0x41505253;

    /** Shared by writers, and held alone to drop a partition. */
    static final int PARTITIONS_IN_USE = 1;

    /** Held to create a partition, after the locks of the stations. */
    static final int NEW_PARTITION = 2;

    /** Shared by the instances that have clients on {@code /stream}, and never waited for. */
    private static final int LISTENING = 3;

    /** Held for a step of an upgrade that belongs to no station. */
    private static final int UPGRADING = 4;

    /** Holds {@link #LISTENING} for as long as the connection that runs this does not unlock it. */
    public static final String BEGIN_LISTENING = "SELECT pg_advisory_lock_shared(" + SPACE + ", " + LISTENING + ")";

    private static final int FIRST_STRIPE = 100;

    /** A batch names thousands of stations, and the server has room for few locks. All instances must agree on this. */
    private static final int STRIPES = 64;

    private final JdbcTemplate jdbc;

    AdvisoryLocks(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    /** The stations that share each lock. Long work that takes one group at a time holds up few other writers. */
    public static Collection<List<String>> byStripe(Collection<String> keys, UnaryOperator<String> lockedAs) {
        return keys.stream()
                .collect(groupingBy(key -> stripe(lockedAs.apply(key))))
                .values();
    }

    /** Which lock a station shares with others. Writers whose stations have no stripe in common run side by side. */
    public static int stripe(String key) {
        return Math.floorMod(key.hashCode(), STRIPES);
    }

    /** The locks are taken in one order, so there is no deadlock. */
    private void stations(Collection<String> keys) {
        BitSet stripes = new BitSet();
        keys.forEach(key -> stripes.set(FIRST_STRIPE + stripe(key)));
        jdbc.queryForList(
                "SELECT pg_advisory_xact_lock(?, stripe)::text FROM unnest(?::int[]) AS stripe",
                SPACE,
                stripes.stream().toArray());
    }

    /**
     * Lifts the readers' time limit for the rest of the transaction, since a writer may have to wait its turn. Writers
     * always look rows up by key, and in the middle of an import the planner's statistics are too old to see that.
     */
    public void beginWriting() {
        jdbc.execute("""
                SET LOCAL statement_timeout = 0;
                SET LOCAL enable_seqscan = off; SET LOCAL enable_hashjoin = off; SET LOCAL enable_mergejoin = off;
                SELECT pg_advisory_xact_lock_shared(%s, %s)
                """.formatted(SPACE, PARTITIONS_IN_USE));
    }

    /** Begins writing, and holds these stations until the transaction ends. */
    public void beginWriting(Collection<String> keys) {
        beginWriting();
        stations(keys);
    }

    /** Lifts the time limit, and keeps retention from dropping a month meanwhile. */
    public void beginBackup() {
        beginSweeping();
        jdbc.execute("SELECT pg_advisory_xact_lock_shared(" + SPACE + ", " + PARTITIONS_IN_USE + ")");
    }

    /** Waits for this instance's turn at a long step of an upgrade. */
    public void beginUpgrading() {
        beginWriting();
        hold(UPGRADING);
    }

    /** Lifts the readers' time limit, for deleting old rows by the million. */
    public void beginSweeping() {
        jdbc.execute("SET LOCAL statement_timeout = 0");
    }

    public boolean isAnyoneListening() {
        return !jdbc.queryForList("""
                SELECT 1 FROM pg_locks JOIN pg_database d ON d.oid = database
                WHERE locktype = 'advisory' AND classid = %s AND objid = %s AND datname = current_database()
                """.formatted(SPACE, LISTENING)).isEmpty();
    }

    void hold(int lock) {
        jdbc.execute("SELECT pg_advisory_xact_lock(" + SPACE + ", " + lock + ")");
    }
}

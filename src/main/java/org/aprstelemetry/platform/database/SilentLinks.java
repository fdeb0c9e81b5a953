package org.aprstelemetry.platform.database;

import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;

/**
 * Ends connections whose link has gone silent, as behind a rebooted router. A time limit would end long statements too,
 * so it asks the server over a new connection: when each side is waiting for the other, the link is dead.
 */
final class SilentLinks implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(SilentLinks.class);
    private static final int LOOKS = 6;
    private static final String GONE = "gone";

    /** What each process is at, or null while it works. The text stays the same for as long as nothing gets through. */
    private static final String WAITS = """
            SELECT pid, wait_event_type = 'Lock', CASE WHEN wait_event_type = 'Client' THEN concat(state_change, ' ', bytes_processed) END
            FROM pg_stat_activity LEFT JOIN pg_stat_progress_copy USING (pid) WHERE pid = ANY (?)""";

    /** It would else keep its locks. The time tells it from a later process with the same number. */
    private static final String TERMINATE = """
            SELECT pg_terminate_backend(pid) FROM pg_stat_activity
            WHERE pid = ? AND usename = current_user AND backend_start < now() - ? * interval '1 millisecond'""";

    private final WatchedPool pool;
    private final Duration silence;
    private final JdbcTemplate server;
    private final ScheduledExecutorService watch =
            Executors.newSingleThreadScheduledExecutor(new CustomizableThreadFactory("link-watch-"));
    private final Map<WatchedPool.Loan, Standstill> standstills = new HashMap<>();

    /** Those that are ended here, but not yet on the server. */
    private final Set<WatchedPool.Loan> abandoned = new HashSet<>();

    private record Wait(boolean forLock, @Nullable String at) {}

    private record Standstill(String at, Instant since) {}

    @SuppressWarnings("FutureReturnValueIgnored") // The task handles its own failures.
    SilentLinks(WatchedPool pool, Duration silence) {
        this.pool = pool;
        this.silence = silence;
        this.server =
                new JdbcTemplate(pool.direct(Map.of("connectTimeout", "5", "loginTimeout", "5", "socketTimeout", "5")));
        long millis = Math.max(1, silence.toMillis() / LOOKS);
        watch.scheduleWithFixedDelay(this::look, millis, millis, TimeUnit.MILLISECONDS);
    }

    @Override
    public void close() {
        watch.shutdownNow();
    }

    private void look() {
        Instant now = Instant.now();
        List<WatchedPool.Loan> awaited = pool.awaitedSince(now.minus(silence.dividedBy(LOOKS)));
        standstills.keySet().retainAll(awaited);
        try {
            Map<Integer, Wait> waits = awaited.isEmpty() ? Map.of() : waits(awaited);
            Function<WatchedPool.Loan, Wait> waitOf = loan -> waits.getOrDefault(loan.backend(), new Wait(false, GONE));
            awaited.forEach(loan -> note(loan, waitOf.apply(loan).at(), now));
            if (standstills.values().stream()
                    .anyMatch(still -> still.since().plus(silence).isBefore(now))) {
                // Those that queue for its locks have most likely lost their links too, and would each take as long
                // again.
                abandon(awaited.stream()
                        .filter(loan -> standstills.containsKey(loan)
                                || waitOf.apply(loan).forLock())
                        .toList());
            }
            for (WatchedPool.Loan loan : List.copyOf(abandoned)) {
                server.queryForList(
                        TERMINATE,
                        loan.backend(),
                        Duration.between(loan.since(), Instant.now()).toMillis() - 1000);
                abandoned.remove(loan);
            }
        } catch (DataAccessException e) {
            LOG.debug("The server could not be asked about its connections", e);
        }
    }

    /** A server that cannot be reached has none. One that only refuses us may well be at work. */
    private Map<Integer, Wait> waits(List<WatchedPool.Loan> loans) {
        Map<Integer, Wait> waits = new HashMap<>();
        try {
            server.query(
                    WAITS,
                    row -> {
                        waits.put(row.getInt(1), new Wait(row.getBoolean(2), row.getString(3)));
                    },
                    (Object) loans.stream().mapToInt(WatchedPool.Loan::backend).toArray());
        } catch (DataAccessException e) {
            if (!(e.getCause() instanceof SQLException cause
                    && String.valueOf(cause.getSQLState()).startsWith("08"))) {
                throw e;
            }
        }
        return waits;
    }

    private void note(WatchedPool.Loan loan, @Nullable String at, Instant now) {
        if (at == null) {
            standstills.remove(loan);
        } else {
            standstills.merge(
                    loan,
                    new Standstill(at, now),
                    (before, fresh) -> before.at().equals(at) || before.at().equals(GONE)
                            ? new Standstill(at, before.since())
                            : fresh);
        }
    }

    private void abandon(List<WatchedPool.Loan> loans) {
        LOG.warn(
                "The link to the database has been silent for {} s (aprs.limits.link-silence); going on over new connections",
                silence.toSeconds());
        pool.getHikariPoolMXBean().softEvictConnections();
        for (WatchedPool.Loan loan : loans) {
            standstills.remove(loan);
            abandoned.add(loan);
            loan.link().getQueryExecutor().abort();
        }
    }
}

package org.aprstelemetry.platform.database;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.QueryTimeoutException;

/**
 * Bounds the reading that one request does, over all its statements. Each statement reads a limited number of rows, and
 * reports them to {@link #spend}. On a thread without a budget, such as a writer's, that does nothing.
 */
public final class QueryBudget implements AutoCloseable {
    /** A request that has read more rows than twice the largest page is a long one. */
    private static final int ORDINARY_ROWS = 20_000;

    private static final Duration CLIENT_CHECK_INTERVAL = Duration.ofMillis(200);
    private static final ThreadLocal<@Nullable QueryBudget> CURRENT = new ThreadLocal<>();

    private final long start = System.nanoTime();
    private final Duration limit;
    private final BooleanSupplier clientHasGone;
    private final Consumer<QueryBudget> duringLongWork;
    private long lastClientCheck = start;
    private long rows;
    private boolean export;

    private QueryBudget(Duration limit, BooleanSupplier clientHasGone, Consumer<QueryBudget> duringLongWork) {
        this.limit = limit;
        this.clientHasGone = clientHasGone;
        this.duringLongWork = duringLongWork;
    }

    /**
     * Gives the current thread a budget, until that is closed.
     *
     * @param limit zero for no time limit
     * @param duringLongWork runs between a long request's statements, and may wait while others have their turn
     */
    public static QueryBudget begin(
            Duration limit, BooleanSupplier clientHasGone, Consumer<QueryBudget> duringLongWork) {
        QueryBudget budget = new QueryBudget(limit, clientHasGone, duringLongWork);
        CURRENT.set(budget);
        return budget;
    }

    /** Throws a {@link QueryTimeoutException} if the request's time is up, or its client has gone. */
    public static void spend(int rows) {
        QueryBudget budget = CURRENT.get();
        if (budget != null) {
            budget.add(rows);
        }
    }

    /** Lifts the time limit, for an answer that is streamed in constant memory and is as long as the history. */
    public static void beginExport() {
        QueryBudget budget = CURRENT.get();
        if (budget != null) {
            budget.export = true;
        }
    }

    public boolean isExport() {
        return export;
    }

    @Override
    public void close() {
        CURRENT.remove();
    }

    private void add(int more) {
        rows += more;
        if (rows > ORDINARY_ROWS) {
            duringLongWork.accept(this);
        }
        long now = System.nanoTime();
        if (!export && !limit.isZero() && now - start > limit.toNanos()) {
            throw new QueryTimeoutException("The request's time is up");
        }
        if (now - lastClientCheck > CLIENT_CHECK_INTERVAL.toNanos()) {
            lastClientCheck = now;
            if (clientHasGone.getAsBoolean()) {
                throw new QueryTimeoutException("The client has gone");
            }
        }
    }
}

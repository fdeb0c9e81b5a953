package org.aprstelemetry.platform.database;

import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.transaction.TransactionException;

/** Tells a database that is away, which is worth waiting for, from a statement that is wrong, which is not. */
public final class DatabaseErrors {

    private static final String QUERY_CANCELLED = "57014";
    private static final String LOCK_NOT_AVAILABLE = "55P03";

    /** The SQLSTATE classes for a lost connection, a rolled-back clash, lack of resources, a shutdown and I/O faults. */
    private static final List<String> PASSING = List.of("08", "40", "53", "57", "58", "25006", LOCK_NOT_AVAILABLE);

    private DatabaseErrors() {}

    public static boolean isOutage(Throwable failure) {
        // A failed rollback hides what went wrong before it, and fails only when the connection is gone.
        return failure instanceof TransactionException
                || failure instanceof DataAccessResourceFailureException
                || hasCause(
                        failure,
                        cause -> cause instanceof SQLTransientConnectionException
                                || "Connection is closed".equals(cause.getMessage())
                                || PASSING.stream().anyMatch(String.valueOf(cause.getSQLState())::startsWith));
    }

    public static boolean isTimeout(Throwable failure) {
        return hasCause(failure, cause -> QUERY_CANCELLED.equals(cause.getSQLState()));
    }

    static boolean isLockTimeout(Throwable failure) {
        return hasCause(failure, cause -> LOCK_NOT_AVAILABLE.equals(cause.getSQLState()));
    }

    private static boolean hasCause(Throwable failure, Predicate<SQLException> test) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .anyMatch(cause -> cause instanceof SQLException sql && test.test(sql));
    }
}

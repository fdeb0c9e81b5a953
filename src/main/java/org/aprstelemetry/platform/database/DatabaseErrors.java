package org.aprstelemetry.platform.database;

import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.dao.QueryTimeoutException;
import org.springframework.transaction.TransactionException;
import org.springframework.transaction.UnexpectedRollbackException;

/** Distinguishes a database outage, which is worth a retry, from an error in a statement, which is not. */
public final class DatabaseErrors {

    private static final String QUERY_CANCELLED = "57014";

    /** SQLSTATEs: connection lost, deadlock, out of resources, shutdown, I/O error, read-only server, lock timeout. */
    private static final List<String> TRANSIENT = List.of("08", "40", "53", "57", "58", "25006", "55P03");

    private DatabaseErrors() {}

    public static boolean isOutage(Throwable failure) {
        // A failed rollback hides the original error, but a rollback only fails when the connection is lost.
        return (failure instanceof TransactionException && !(failure instanceof UnexpectedRollbackException))
                || failure instanceof DataAccessResourceFailureException
                || hasCause(
                        failure,
                        cause -> cause instanceof SQLTransientConnectionException
                                || "Connection is closed".equals(cause.getMessage())
                                || TRANSIENT.stream().anyMatch(String.valueOf(cause.getSQLState())::startsWith));
    }

    public static boolean isTimeout(Throwable failure) {
        return failure instanceof QueryTimeoutException
                || hasCause(failure, cause -> QUERY_CANCELLED.equals(cause.getSQLState()));
    }

    private static boolean hasCause(Throwable failure, Predicate<SQLException> test) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .anyMatch(cause -> cause instanceof SQLException sql && test.test(sql));
    }
}

package org.aprstelemetry.platform.database;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.postgresql.jdbc.PgConnection;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** The connection pool, which remembers who has which connection, so that {@link SilentLinks} can look after them. */
final class WatchedPool extends HikariDataSource {
    private final Map<PgConnection, Loan> loans = new ConcurrentHashMap<>();

    /**
     * A connection that is in use.
     *
     * @param backend the number of its process on the server
     */
    record Loan(PgConnection link, int backend, Connection handle, Thread borrower, Instant since) {
        /** Whether it is being waited for, and not just held while its borrower does something else. */
        boolean isAwaited() {
            return Stream.of(borrower.getStackTrace())
                            .map(StackTraceElement::getClassName)
                            .filter(name -> name.startsWith("org."))
                            .limit(1)
                            .anyMatch(name -> name.startsWith("org.postgresql."))
                    && !isReturned(handle);
        }
    }

    @Override
    public Connection getConnection() throws SQLException {
        Connection handle = super.getConnection();
        try {
            PgConnection link = handle.unwrap(PgConnection.class);
            Loan last = loans.get(link);
            loans.put(
                    link,
                    new Loan(
                            link,
                            last == null ? backend(handle) : last.backend(),
                            handle,
                            Thread.currentThread(),
                            Instant.now()));
            return handle;
        } catch (SQLException e) {
            handle.close();
            throw e;
        }
    }

    /** The connections that were lent before this time, and are being waited for. */
    List<Loan> awaitedSince(Instant time) {
        loans.keySet().removeIf(WatchedPool::isReturned);
        return loans.values().stream()
                .filter(loan -> loan.since().isBefore(time) && !isReturned(loan.handle()) && loan.isAwaited())
                .toList();
    }

    /** Connections that are none of the pool's, and have none of its time limits. */
    DriverManagerDataSource direct(Map<String, String> settings) {
        Properties properties = new Properties();
        properties.putAll(getDataSourceProperties());
        properties.putAll(settings);
        DriverManagerDataSource direct = new DriverManagerDataSource(getJdbcUrl(), getUsername(), getPassword());
        direct.setConnectionProperties(properties);
        return direct;
    }

    /** The number that the driver was told at login is not the server's when there is a pooler between. */
    private int backend(Connection handle) throws SQLException {
        handle.setNetworkTimeout(Runnable::run, (int) getConnectionTimeout());
        try (Statement statement = handle.createStatement();
                ResultSet row = statement.executeQuery("SELECT pg_backend_pid()")) {
            row.next();
            int backend = row.getInt(1);
            handle.setNetworkTimeout(Runnable::run, 0);
            return backend;
        }
    }

    private static boolean isReturned(Connection connection) {
        try {
            return connection.isClosed();
        } catch (SQLException e) {
            return true;
        }
    }
}

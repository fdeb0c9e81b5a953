package org.aprstelemetry.platform.database;

import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;
import org.springframework.jdbc.UncategorizedSQLException;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.datasource.DataSourceUtils;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Gives access to the current transaction's JDBC connection, for the few things {@code JdbcClient} cannot do. */
@Component
@Transactional(propagation = Propagation.MANDATORY)
public class TransactionConnection {
    private final DataSource pool;

    TransactionConnection(DataSource pool) {
        this.pool = pool;
    }

    public <T> T execute(ConnectionCallback<T> work) {
        try {
            return work.doInConnection(DataSourceUtils.getConnection(pool));
        } catch (SQLException e) {
            throw new UncategorizedSQLException("Using the connection", null, e);
        }
    }

    /** Turns off the timeouts for the current transaction, for a long job such as a backup or a deletion. */
    public void liftTimeLimits() {
        execute(connection -> {
            try (Statement statement = connection.createStatement()) {
                statement.execute("SET LOCAL statement_timeout = 0; SET LOCAL idle_in_transaction_session_timeout = 0");
            }
            connection.setNetworkTimeout(Runnable::run, 0);
            return connection;
        });
    }
}

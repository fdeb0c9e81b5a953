package org.aprstelemetry.platform.database;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.Properties;
import java.util.function.Consumer;
import org.aprstelemetry.platform.StartupException;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.springframework.boot.flyway.autoconfigure.FlywayMigrationStrategy;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.stereotype.Component;

/** Brings the database's tables up to date. This is its first use, so an unusable one gets its message here. */
@Component
public final class DatabaseMigrator implements FlywayMigrationStrategy {
    private static final int OLDEST_SERVER = 15;

    private final DriverManagerDataSource database;
    private final String where;

    DatabaseMigrator(HikariDataSource pool) {
        // A migration may take longer than a query may, so it gets connections without the pool's time limits.
        Properties settings = new Properties();
        settings.putAll(pool.getDataSourceProperties());
        settings.putAll(Map.of("loginTimeout", "10", DatabaseConfiguration.SOCKET_TIMEOUT, "0"));
        this.database = new DriverManagerDataSource(pool.getJdbcUrl(), pool.getUsername(), pool.getPassword());
        this.database.setConnectionProperties(settings);
        this.where = "The database at " + String.valueOf(pool.getJdbcUrl()).replaceFirst("\\?.*", "");
    }

    @Override
    public void migrate(Flyway flyway) {
        run(flyway, configuration -> configuration.load().migrate());
    }

    /** Does something with Flyway, on a server that is fit for it. */
    public void run(Flyway flyway, Consumer<FluentConfiguration> work) {
        checkServer();
        try {
            work.accept(Flyway.configure(flyway.getConfiguration().getClassLoader())
                    .configuration(flyway.getConfiguration())
                    .dataSource(database));
        } catch (FlywayException e) {
            throw new StartupException(
                    where + " cannot be set up: " + e.getMessage(),
                    "Give the service a database of its own, which its user owns, and which no later release has upgraded.",
                    e);
        }
    }

    private void checkServer() {
        int version;
        try (Connection connection = database.getConnection()) {
            version = connection.getMetaData().getDatabaseMajorVersion();
        } catch (SQLException | RuntimeException e) {
            throw new StartupException(
                    where + " cannot be reached: " + e.getMessage(),
                    "Check spring.datasource.url, .username and .password, or leave them out to use the embedded database.",
                    e);
        }
        if (version < OLDEST_SERVER) {
            throw new StartupException(
                    where + " is PostgreSQL " + version + ".", "Use PostgreSQL " + OLDEST_SERVER + " or later.", null);
        }
    }
}

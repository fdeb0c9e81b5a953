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

/** Runs the Flyway migrations. This is the first use of the database, so an unusable one is reported here. */
@Component
public final class DatabaseMigrator implements FlywayMigrationStrategy {
    private static final int MIN_VERSION = 15;

    private final DriverManagerDataSource database;
    private final String subject;

    DatabaseMigrator(HikariDataSource pool) {
        // A migration may take longer than a query may, so it gets connections without the pool's time limits.
        Properties settings = new Properties();
        settings.putAll(pool.getDataSourceProperties());
        settings.putAll(Map.of("loginTimeout", "10", DatabaseConfiguration.SOCKET_TIMEOUT, "0"));
        this.database = new DriverManagerDataSource(pool.getJdbcUrl(), pool.getUsername(), pool.getPassword());
        this.database.setConnectionProperties(settings);
        this.subject = "The database at " + String.valueOf(pool.getJdbcUrl()).replaceFirst("\\?.*", "");
    }

    @Override
    public void migrate(Flyway flyway) {
        run(flyway, configuration -> configuration.load().migrate());
    }

    /** Checks that the server is reachable and recent enough, and then runs {@code work} with Flyway's settings. */
    public void run(Flyway flyway, Consumer<FluentConfiguration> work) {
        checkServer();
        try {
            work.accept(Flyway.configure(flyway.getConfiguration().getClassLoader())
                    .configuration(flyway.getConfiguration())
                    .dataSource(database));
        } catch (FlywayException e) {
            throw new StartupException(
                    subject + " cannot be set up: " + e.getMessage(),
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
                    subject + " cannot be reached: " + e.getMessage(),
                    "Check spring.datasource.url, .username and .password, or leave them out to use the embedded database.",
                    e);
        }
        if (version < MIN_VERSION) {
            throw new StartupException(
                    subject + " is PostgreSQL " + version + ".", "Use PostgreSQL " + MIN_VERSION + " or later.", null);
        }
    }
}

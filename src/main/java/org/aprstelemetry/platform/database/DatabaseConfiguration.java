package org.aprstelemetry.platform.database;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import org.aprstelemetry.platform.DataDirectory;
import org.aprstelemetry.platform.Limits;
import org.aprstelemetry.platform.StartupException;
import org.flywaydb.core.api.FlywayException;
import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.flyway.autoconfigure.FlywayMigrationStrategy;
import org.springframework.boot.jdbc.autoconfigure.DataSourceProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Connects to the server in {@code spring.datasource.url}, or else to an embedded one. */
@Configuration(proxyBeanMethods = false)
class DatabaseConfiguration {

    private static final int OLDEST_SERVER = 15;

    @Bean
    @ConditionalOnExpression("'${spring.datasource.url:}'.isBlank()")
    EmbeddedDatabase embeddedDatabase(DataDirectory data) {
        return new EmbeddedDatabase(data);
    }

    @Bean
    @ConfigurationProperties("spring.datasource.hikari")
    HikariDataSource dataSource(DataSourceProperties external, Optional<EmbeddedDatabase> embedded, Limits limits) {
        HikariDataSource pool = new HikariDataSource();
        pool.setJdbcUrl(embedded.map(EmbeddedDatabase::url).orElseGet(external::getUrl));
        pool.setUsername(embedded.isPresent() ? EmbeddedDatabase.USER : external.getUsername());
        pool.setPassword(embedded.map(EmbeddedDatabase::password).orElseGet(external::getPassword));
        // Tables grow by orders of magnitude within one import, so a cached plan is soon a bad one, and so is a bitmap
        // scan that has to sort for every page. JIT compilation takes longer than the queries that it would speed up.
        pool.setConnectionInitSql("""
                SET statement_timeout = %s; SET TIME ZONE 'UTC';
                SET plan_cache_mode = force_custom_plan; SET enable_bitmapscan = off; SET random_page_cost = 1.1; SET jit = off
                """.formatted(limits.queryTime().toMillis()));
        return pool;
    }

    /** Migrating is the first use of the database, so this is where an unusable one gets its message. */
    @Bean
    FlywayMigrationStrategy checkThenMigrate(HikariDataSource pool) {
        return flyway -> {
            String where = String.valueOf(pool.getJdbcUrl()).replaceFirst("\\?.*", "");
            String remedy =
                    "Check spring.datasource.url, .username and .password, or leave them out to use the embedded database.";
            int version;
            try (Connection connection = pool.getConnection()) {
                version = connection.getMetaData().getDatabaseMajorVersion();
            } catch (SQLException | RuntimeException e) {
                throw new StartupException(
                        "The database at " + where + " cannot be reached: " + e.getMessage(), remedy, e);
            }
            if (version < OLDEST_SERVER) {
                throw new StartupException(
                        "The database at " + where + " is PostgreSQL " + version + ".",
                        "Use PostgreSQL " + OLDEST_SERVER + " or later.",
                        null);
            }
            try {
                flyway.migrate();
            } catch (FlywayException e) {
                throw new StartupException(
                        "The database at " + where + " cannot be set up: " + e.getMessage(),
                        "Give the service a database of its own, which its user owns.",
                        e);
            }
        };
    }
}

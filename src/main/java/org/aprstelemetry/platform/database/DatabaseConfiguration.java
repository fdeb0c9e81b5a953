package org.aprstelemetry.platform.database;

import com.zaxxer.hikari.HikariDataSource;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.TimeZone;
import org.aprstelemetry.platform.DataDirectory;
import org.aprstelemetry.platform.LimitsProperties;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.boot.autoconfigure.AbstractDependsOnBeanFactoryPostProcessor;
import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.jdbc.autoconfigure.DataSourceProperties;
import org.springframework.boot.web.server.WebServerFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Connects to the server in {@code spring.datasource.url}, or else to an embedded one. */
@Configuration(proxyBeanMethods = false)
class DatabaseConfiguration {
    static final String SOCKET_TIMEOUT = "socketTimeout";

    /**
     * The idle timeout and the keep-alives let the server release the locks of a client whose connection has died.
     * Plans are not cached, because tables grow a thousandfold within one import. Bitmap scans are off, because they
     * would need a sort for every page of results. JIT is off, because compiling takes longer than the queries do.
     */
    private static final String SESSION_SETTINGS = """
            SET statement_timeout = %s; SET idle_in_transaction_session_timeout = %s; SET TIME ZONE 'UTC';
            SET tcp_keepalives_idle = 30; SET tcp_keepalives_interval = 10; SET tcp_keepalives_count = 3;
            SET plan_cache_mode = force_custom_plan; SET enable_bitmapscan = off; SET random_page_cost = 1.1; SET jit = off
            """;

    static {
        // The JDBC driver sends the JVM's time zone at login, and a server may reject its name. Logging has already
        // read the local zone, so log times are not affected.
        TimeZone.setDefault(TimeZone.getTimeZone(ZoneOffset.UTC));
    }

    @Bean
    @ConditionalOnExpression("'${spring.datasource.url:}'.isBlank()")
    EmbeddedDatabaseStarter embeddedDatabaseStarter(DataDirectory data, DiskFullDetector disk) {
        return new EmbeddedDatabaseStarter(data, disk);
    }

    /** The web server is set up before all other beans, so this lets the embedded database start meanwhile. */
    @Bean
    static BeanFactoryPostProcessor embeddedDatabaseBeforeWebServer() {
        return new AbstractDependsOnBeanFactoryPostProcessor(WebServerFactory.class, EmbeddedDatabaseStarter.class) {};
    }

    @Bean
    @ConfigurationProperties("spring.datasource.hikari")
    HikariDataSource dataSource(
            DataSourceProperties external, Optional<EmbeddedDatabaseStarter> starter, LimitsProperties limits) {
        Optional<EmbeddedDatabase> embedded = starter.map(EmbeddedDatabaseStarter::await);
        HikariDataSource pool = new HikariDataSource();
        pool.setJdbcUrl(embedded.map(EmbeddedDatabase::url).orElseGet(external::getUrl));
        pool.setUsername(embedded.isPresent() ? EmbeddedDatabase.USER : external.getUsername());
        pool.setPassword(embedded.map(EmbeddedDatabase::password).orElseGet(external::getPassword));
        // The server cancels a query at the statement timeout, so a connection that stays silent longer is dead.
        long timeoutSeconds = limits.queryTime().plus(limits.linkSilence()).toSeconds();
        pool.addDataSourceProperty(
                SOCKET_TIMEOUT, limits.queryTime().isZero() ? "0" : Long.toString(Math.max(1, timeoutSeconds)));
        pool.setConnectionInitSql(SESSION_SETTINGS.formatted(
                limits.queryTime().toMillis(), limits.linkSilence().toMillis()));
        return pool;
    }
}

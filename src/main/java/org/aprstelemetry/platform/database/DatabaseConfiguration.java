package org.aprstelemetry.platform.database;

import java.time.ZoneOffset;
import java.util.Optional;
import java.util.TimeZone;
import org.aprstelemetry.platform.DataDirectory;
import org.aprstelemetry.platform.LimitsProperties;
import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.jdbc.autoconfigure.DataSourceProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Connects to the server in {@code spring.datasource.url}, or else to an embedded one. */
@Configuration(proxyBeanMethods = false)
class DatabaseConfiguration {
    static {
        // The driver sends the JVM's zone at login, and a server may not know its name. The log has taken its zone by
        // now.
        TimeZone.setDefault(TimeZone.getTimeZone(ZoneOffset.UTC));
    }

    @Bean
    @ConditionalOnExpression("'${spring.datasource.url:}'.isBlank()")
    EmbeddedDatabase embeddedDatabase(DataDirectory data, DiskFullDetector disk) {
        return new EmbeddedDatabase(data, disk);
    }

    @Bean
    @ConfigurationProperties("spring.datasource.hikari")
    WatchedPool dataSource(
            DataSourceProperties external, Optional<EmbeddedDatabase> embedded, LimitsProperties limits) {
        WatchedPool pool = new WatchedPool();
        pool.setJdbcUrl(embedded.map(EmbeddedDatabase::url).orElseGet(external::getUrl));
        pool.setUsername(embedded.isPresent() ? EmbeddedDatabase.USER : external.getUsername());
        pool.setPassword(embedded.map(EmbeddedDatabase::password).orElseGet(external::getPassword));
        // Tables grow by orders of magnitude within one import, so a cached plan is soon a bad one, and so is a bitmap
        // scan that has to sort for every page. JIT compilation takes longer than the queries that it would speed up.
        // The keep-alives let the server free the locks of an instance whose machine has gone.
        pool.setConnectionInitSql("""
                SET statement_timeout = %s; SET TIME ZONE 'UTC';
                SET plan_cache_mode = force_custom_plan; SET enable_bitmapscan = off; SET random_page_cost = 1.1; SET jit = off;
                SET tcp_keepalives_idle = 30; SET tcp_keepalives_interval = 10; SET tcp_keepalives_count = 3
                """.formatted(limits.queryTime().toMillis()));
        return pool;
    }

    @Bean
    SilentLinks silentLinks(WatchedPool pool, LimitsProperties limits) {
        return new SilentLinks(pool, limits.linkSilence());
    }
}

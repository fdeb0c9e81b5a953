package org.aprstelemetry.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.aprstelemetry.AprsTelemetryApplication;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.util.FileSystemUtils;

/**
 * The service inside the test's own JVM. One instance, on the embedded PostgreSQL, is shared by all tests, which keep
 * apart by the names of their stations. A test that needs other settings starts another on the same server.
 */
public final class TestService implements AutoCloseable {
    private static final AtomicInteger DATABASES = new AtomicInteger();
    private static final Path HOME = temporaryHome();
    private static final TestService SHARED =
            new TestService("postgres", context -> {}, List.of("--aprs.heartbeat=200ms"));

    private final String database;
    private final ConfigurableApplicationContext context;

    private TestService(
            String database, ApplicationContextInitializer<GenericApplicationContext> setUp, List<String> options) {
        this.database = database;
        SpringApplication application = new SpringApplication(AprsTelemetryApplication.class);
        application.addInitializers(setUp);
        this.context = application.run(Stream.concat(
                        options.stream(),
                        Stream.of(
                                "--server.port=0",
                                "--aprs.data-dir=" + HOME,
                                "--APRS_API_TOKEN=" + Api.TOKEN,
                                "--aprs.map.tile-url=",
                                "--spring.datasource.hikari.connection-timeout=1000"))
                .toArray(String[]::new));
    }

    public static Api shared() {
        return SHARED.api();
    }

    public static EmbeddedServer server() {
        return new EmbeddedServer(HOME);
    }

    /** Another instance on the shared one's database. */
    public static TestService beside(String... options) {
        return on("postgres", options);
    }

    /** An instance with an empty database of its own. */
    public static TestService alone(String... options) {
        return on(emptyDatabase(), options);
    }

    /** The same, with a chance to change its context before the start. */
    public static TestService alone(ApplicationContextInitializer<GenericApplicationContext> setUp, String... options) {
        return at(server().url(emptyDatabase()), setUp, options);
    }

    public static String emptyDatabase() {
        String database = "test_" + DATABASES.incrementAndGet();
        server().jdbc().execute("CREATE DATABASE " + database);
        return database;
    }

    public static TestService on(String database, String... options) {
        return at(server().url(database), options);
    }

    public static TestService on(
            String database, ApplicationContextInitializer<GenericApplicationContext> setUp, String... options) {
        return at(server().url(database), setUp, options);
    }

    /** An instance that reaches the tests' server under this URL. */
    public static TestService at(String url, String... options) {
        return at(url, context -> {}, options);
    }

    private static TestService at(
            String url, ApplicationContextInitializer<GenericApplicationContext> setUp, String... options) {
        return new TestService(
                url.replaceFirst(".*/", ""),
                setUp,
                Stream.concat(
                                Stream.of(options),
                                Stream.of(
                                        "--spring.datasource.url=" + url,
                                        "--spring.datasource.username=postgres",
                                        "--spring.datasource.password=" + server().password()))
                        .toList());
    }

    public Api api() {
        return new Api(context.getEnvironment().getRequiredProperty("local.server.port", Integer.class));
    }

    public String database() {
        return database;
    }

    public JdbcTemplate jdbc() {
        return bean(JdbcTemplate.class);
    }

    public <T> T bean(Class<T> type) {
        return context.getBean(type);
    }

    /** Cuts every connection to this instance's own database, and refuses new ones. */
    public void takeDatabaseAway() {
        server().jdbc().execute("ALTER DATABASE " + database + " ALLOW_CONNECTIONS false");
        server().jdbc()
                .queryForList(
                        "SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = ?", database);
    }

    public void bringDatabaseBack() {
        server().jdbc().execute("ALTER DATABASE " + database + " ALLOW_CONNECTIONS true");
    }

    @Override
    public void close() {
        context.close();
    }

    private static Path temporaryHome() {
        try {
            Path home = Files.createTempDirectory("aprs-test");
            SpringApplication.getShutdownHandlers().add(() -> FileSystemUtils.deleteRecursively(home.toFile()));
            org.awaitility.Awaitility.setDefaultTimeout(Duration.ofSeconds(60));
            return home;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

package org.aprstelemetry.platform.database;

import static java.util.stream.Collectors.joining;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.aprstelemetry.platform.DataDirectory;
import org.aprstelemetry.platform.StartupException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.util.FileSystemUtils;

/** A private, durable PostgreSQL under the data directory, which is started again if it dies. */
final class EmbeddedDatabase implements AutoCloseable {

    static final String USER = "postgres";

    /** The cluster's folder is named for the major version, which is part of the data format. */
    private static final String CLUSTER = "18";

    private static final String PASSWORD_FILE = "postgres/password";

    /** Recovery after a crash may have a whole max_wal_size to replay, on an SD card. */
    private static final Duration STARTUP_WAIT = Duration.ofMinutes(2);

    private static final Logger LOG = LoggerFactory.getLogger(EmbeddedDatabase.class);

    private final Path home;
    private final Path passwordFile;
    private final FileChannel lock;
    private final String password;
    private final PostgresProcess postmaster;
    private final EmbeddedBinaries binaries;
    private final DiskFullDetector disk;
    private final ScheduledExecutorService watchdog =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "postgres-watchdog"));
    private final EmbeddedPostgres server;
    private final Path pgCtl;
    private final int port;

    @SuppressWarnings("FutureReturnValueIgnored") // The task handles its own failures.
    EmbeddedDatabase(DataDirectory data, DiskFullDetector disk) {
        this.disk = disk;
        this.home = data.privateFolder("postgres");
        this.lock = lock(home);
        this.password = data.secret(PASSWORD_FILE);
        this.passwordFile = data.resolve(PASSWORD_FILE);
        this.postmaster = new PostgresProcess(home.resolve(CLUSTER));
        this.binaries = new EmbeddedBinaries(home);
        if (disk.isFull()) {
            throw startupFailure(null);
        }
        try {
            postmaster.stop();
            binaries.deleteIfUnverified();
            initialiseOnce();
            this.server = start(home.resolve(CLUSTER));
            this.pgCtl = postmaster.pgCtl();
            binaries.markVerified();
        } catch (IOException | RuntimeException | ExceptionInInitializerError e) {
            throw startupFailure(e);
        }
        this.port = server.getPort();
        watchdog.scheduleWithFixedDelay(this::restartIfDead, 1, 1, TimeUnit.SECONDS);
    }

    String url() {
        return "jdbc:postgresql://127.0.0.1:" + port + "/postgres";
    }

    String password() {
        return password;
    }

    @Override
    public void close() throws IOException {
        watchdog.shutdownNow();
        synchronized (this) {
            server.close();
            postmaster.stop();
        }
        lock.close();
    }

    private StartupException startupFailure(@Nullable Throwable cause) {
        if (cause == null || disk.isFull()) {
            return new StartupException(
                    "The disk of " + home + " is full.", "Free some space, and start again.", cause);
        }
        return new StartupException(
                "The embedded PostgreSQL did not start: " + cause.getMessage(),
                "See " + home.resolve("server.log") + ", or set spring.datasource.url to use another server."
                        + EmbeddedStartHints.forThisSystem(home).stream()
                                .map(hint -> " " + hint)
                                .collect(joining()),
                cause);
    }

    /** Creates the cluster in a temporary folder and renames it, so an interrupted first start breaks nothing. */
    private void initialiseOnce() throws IOException {
        if (Files.notExists(home.resolve(CLUSTER))) {
            Path draft = home.resolve("new");
            new PostgresProcess(draft).stop();
            FileSystemUtils.deleteRecursively(draft);
            start(draft).close();
            new PostgresProcess(draft).stop();
            Files.move(draft, home.resolve(CLUSTER));
            DataDirectory.flush(home);
        }
    }

    private synchronized void restartIfDead() {
        if (watchdog.isShutdown() || postmaster.isRunning()) {
            return;
        }
        if (disk.isFull()) {
            disk.report();
            return;
        }
        LOG.warn("The embedded PostgreSQL has stopped; starting it again");
        try {
            postmaster.stop();
            // The library cannot start it again, since it still has its lock file open, and Windows deletes no such
            // file.
            postmaster.start(pgCtl, port, settings(), STARTUP_WAIT, log());
        } catch (IOException | RuntimeException e) {
            LOG.error("The embedded PostgreSQL did not start ({}); see {}", e.getMessage(), home.resolve("server.log"));
        }
    }

    /** Overrides the library's default of no password, which is meant for throw-away test databases. */
    private EmbeddedPostgres start(Path cluster) throws IOException {
        EmbeddedPostgres.Builder builder = EmbeddedPostgres.builder()
                .setDataDirectory(cluster)
                .setCleanDataDirectory(false)
                .setRegisterShutdownHook(false)
                .setOverrideWorkingDirectory(binaries.folder().toFile())
                .setOutputRedirector(log())
                .setErrorRedirector(log())
                .setPGStartupWait(STARTUP_WAIT)
                // The library passes these on as options of initdb, after its own.
                .setLocaleConfig("locale", "C")
                .setLocaleConfig("auth", "scram-sha-256")
                .setLocaleConfig("pwfile", passwordFile.toString())
                .setConnectConfig("password", password);
        settings().forEach(builder::setServerConfig);
        return builder.start();
    }

    private ProcessBuilder.Redirect log() {
        return ProcessBuilder.Redirect.appendTo(home.resolve("server.log").toFile());
    }

    private static Map<String, String> settings() {
        return Map.ofEntries(
                // The library turns these two off.
                Map.entry("fsync", "on"),
                Map.entry("synchronous_commit", "on"),
                Map.entry("timezone", "UTC"),
                Map.entry("listen_addresses", "127.0.0.1"),
                Map.entry("unix_socket_directories", ""),
                Map.entry("max_connections", "60"),
                Map.entry("max_locks_per_transaction", "1024"),
                Map.entry("shared_buffers", sharedBuffersMb() + "MB"),
                Map.entry("max_wal_size", "2GB"),
                // After each checkpoint, every station's index pages are written twice in full, which would wear out an
                // SD card.
                Map.entry("checkpoint_timeout", "6h"),
                Map.entry("log_checkpoints", "off"));
    }

    /** An import writes to one index page for each station. For the world feed, these exceed the default 128 MB. */
    private static long sharedBuffersMb() {
        long memory = ManagementFactory.getPlatformMXBean(com.sun.management.OperatingSystemMXBean.class)
                .getTotalMemorySize();
        return Math.max(64, Math.min(1024, (memory >> 20) / 8));
    }

    /** Locks the data directory against a second service. The OS releases the lock even if the service is killed. */
    private static FileChannel lock(Path home) {
        String remedy = "Stop the other service, or give this one another --aprs.data-dir.";
        try {
            FileChannel channel =
                    FileChannel.open(home.resolve("service.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (channel.tryLock() == null) {
                channel.close();
                throw new OverlappingFileLockException();
            }
            return channel;
        } catch (OverlappingFileLockException e) {
            throw new StartupException(
                    "The data directory " + home.getParent() + " is already in use by another service.", remedy, e);
        } catch (IOException e) {
            throw new StartupException("The data directory " + home.getParent() + " cannot be locked: " + e, remedy, e);
        }
    }
}

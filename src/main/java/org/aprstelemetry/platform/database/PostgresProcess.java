package org.aprstelemetry.platform.database;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** The server process of a cluster, found through its PID file, so also one that outlived a killed service. */
final class PostgresProcess {

    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final Path pidFile;

    PostgresProcess(Path cluster) {
        this.pidFile = cluster.resolve("postmaster.pid");
    }

    boolean isRunning() {
        return find().isPresent();
    }

    /** Stops the server if it runs, by force if it must (its log is on disk), and clears a stale PID file. */
    void stop() throws IOException {
        Optional<ProcessHandle> server = find();
        if (server.isPresent()) {
            askToStop(server.get());
            if (!awaitExit()) {
                server.get().descendants().forEach(ProcessHandle::destroyForcibly);
                server.get().destroyForcibly();
                awaitExit();
            }
        }
        Files.deleteIfExists(pidFile);
    }

    /** Windows has no signal for this, and would end the server without its children. */
    private void askToStop(ProcessHandle server) throws IOException {
        Optional<String> program = server.info().command();
        if (server.supportsNormalTermination() || program.isEmpty()) {
            server.destroy();
        } else {
            Path pgCtl = Path.of(program.get()).resolveSibling("pg_ctl.exe");
            new ProcessBuilder(pgCtl.toString(), "stop", "-m", "fast", "-D", String.valueOf(pidFile.getParent()))
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
        }
    }

    private boolean awaitExit() {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (isRunning() && System.nanoTime() - deadline < 0) {
            LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
        }
        return !isRunning();
    }

    /**
     * The number may belong to another process after a reboot, or to the original's server when the data directory is a
     * copy. Only a server that runs this data directory's own binaries is ours.
     */
    private Optional<ProcessHandle> find() {
        try (Stream<String> lines = Files.lines(pidFile, ISO_8859_1)) {
            Path home = pidFile.toRealPath().resolve("../..").normalize();
            return lines.findFirst()
                    .filter(pid -> pid.matches("\\d{1,18}"))
                    .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)))
                    .filter(process -> process.info()
                            .command()
                            .map(command -> command.startsWith(home + File.separator))
                            .orElse(false));
        } catch (IOException noFile) {
            return Optional.empty();
        }
    }
}

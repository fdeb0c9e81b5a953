package org.aprstelemetry.platform.database;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.aprstelemetry.platform.RootUserCheck;

/** The server process of a cluster. It is found by its PID file, so it may be one left by a killed service. */
final class PostgresProcess {

    private static final Duration STOP_TIMEOUT = Duration.ofSeconds(30);

    private final Path pidFile;

    PostgresProcess(Path cluster) {
        this.pidFile = cluster.resolve("postmaster.pid");
    }

    boolean isRunning() {
        return find().isPresent();
    }

    /** The pg_ctl beside the program that last ran this cluster. */
    Path pgCtl() throws IOException {
        String command = Files.readString(pidFile.resolveSibling("postmaster.opts"));
        return Path.of(command.substring(0, command.indexOf(" \"-"))).resolveSibling("pg_ctl");
    }

    /** Returns once the server accepts connections. */
    void start(Path pgCtl, int port, Map<String, String> settings, Duration wait, ProcessBuilder.Redirect log)
            throws IOException {
        String options = settings.entrySet().stream()
                .map(setting -> " -c " + setting.getKey() + "=" + setting.getValue())
                .collect(joining("", "-p " + port, ""));
        // PostgreSQL refuses to run as root, so on Linux it gets a user namespace, as the library gives it.
        List<String> command = new ArrayList<>(RootUserCheck.isRunningAsRoot() ? List.of("unshare", "-U") : List.of());
        command.addAll(List.of(
                pgCtl.toString(),
                "start",
                "-w",
                "-t",
                String.valueOf(wait.toSeconds()),
                "-D",
                String.valueOf(pidFile.getParent()),
                "-o",
                options));
        int status = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log)
                .start()
                .onExit()
                .join()
                .exitValue();
        if (status != 0) {
            throw new IOException("pg_ctl ended with status " + status);
        }
    }

    /** Stops the server, and removes a stale PID file. Killing it after a timeout is safe, as its WAL is on disk. */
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

    /** Requests a clean shutdown. Windows needs pg_ctl, since destroy() there would leave the child processes. */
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
        long deadline = System.nanoTime() + STOP_TIMEOUT.toNanos();
        while (isRunning() && System.nanoTime() - deadline < 0) {
            LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
        }
        return !isRunning();
    }

    /**
     * After a reboot the PID may belong to another process, and in a copied data directory it belongs to the original's
     * server. So a process counts only if it runs this data directory's own binaries.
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

package org.aprstelemetry.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;

/** The jar in a process of its own, started from a folder of its own as a user would. */
public final class PackagedService implements AutoCloseable {
    /** The property {@code jar} lets the benchmarks measure another release, or the launcher. */
    public static final Path JAR = Path.of(System.getProperty("jar", "target/aprs-telemetry.jar"));

    public static final Path LAUNCHER = Path.of("target/aprs-telemetry/bin/aprs-telemetry");

    private final Path home;
    private final Path log;
    private final Process process;
    private final Api api;

    /** Takes a jar, or else a launcher, which keeps its archive of classes in {@code cache} under the home. */
    private PackagedService(Path program, Path home, boolean smallHeap, List<String> options) throws IOException {
        this.home = home;
        this.log = Files.createTempFile(home, "service", ".log");
        this.api = new Api(freePort());
        String heap = smallHeap ? "-Xmx256m" : "-XX:MaxRAMPercentage=25";
        List<String> command = new ArrayList<>();
        if (program.toString().endsWith(".jar")) {
            command.addAll(List.of(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(), heap, "-jar"));
        }
        command.addAll(List.of(program.toAbsolutePath().toString(), "--aprs.map.tile-url="));
        if (options.stream().noneMatch(option -> option.startsWith("--server.port"))) {
            command.add("--server.port=" + api.port());
        }
        options.forEach(option -> command.add(option.startsWith("-D") ? 1 : command.size(), option));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(home.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("APRS_API_TOKEN", options.contains("--aprs.api-token=") ? "" : Api.TOKEN);
        builder.environment().put("JAVA_OPTS", heap);
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment()
                .put("CACHE_DIRECTORY", home.resolve("cache").toAbsolutePath().toString());
        this.process = builder.start();
    }

    /** Returns at once, for a start that may fail. */
    public static PackagedService launch(Path home, String... options) throws IOException {
        return new PackagedService(JAR, home, true, List.of(options));
    }

    public static PackagedService launch(Path program, Path home, String... options) throws IOException {
        return new PackagedService(program, home, true, List.of(options));
    }

    /** Returns when the service is ready, with a heap of 256 MB. */
    public static PackagedService start(Path home, String... options) throws IOException {
        return launch(home, options).ready();
    }

    public static PackagedService start(Path jar, Path home, String... options) throws IOException {
        return new PackagedService(jar, home, true, List.of(options)).ready();
    }

    public static PackagedService startWithDefaultHeap(Path home, String... options) throws IOException {
        return new PackagedService(JAR, home, false, List.of(options)).ready();
    }

    public static PackagedService startWithDefaultHeap(Path jar, Path home) throws IOException {
        return new PackagedService(jar, home, false, List.of()).ready();
    }

    /** From below the ports that the system hands out, or a connection might take it while the service starts. */
    public static int freePort() throws IOException {
        while (true) {
            try (ServerSocket probe = new ServerSocket(
                    ThreadLocalRandom.current().nextInt(20_000, 32_000), 1, InetAddress.getLoopbackAddress())) {
                return probe.getLocalPort();
            } catch (BindException taken) {
                // Another is tried.
            }
        }
    }

    public Api api() {
        return api;
    }

    public ProcessHandle process() {
        return process.toHandle();
    }

    public EmbeddedServer database() {
        return new EmbeddedServer(home.resolve("data"));
    }

    public String output() throws IOException {
        return Files.readString(log);
    }

    /** The output of a service that must fail to start. */
    public String failure() throws IOException, InterruptedException {
        assertThat(process.waitFor(2, TimeUnit.MINUTES)).as(output()).isTrue();
        assertThat(process.exitValue()).isNotZero();
        return output();
    }

    /** As {@code kill -9}. */
    public void kill() throws InterruptedException {
        process.destroyForcibly().waitFor();
    }

    @Override
    public void close() throws InterruptedException {
        process.destroy();
        if (!process.waitFor(1, TimeUnit.MINUTES)) {
            kill();
        }
    }

    private PackagedService ready() throws IOException {
        await().atMost(Duration.ofMinutes(3))
                .pollInterval(Duration.ofMillis(50))
                .ignoreExceptions()
                .until(() -> !process.isAlive() || api.get("//actuator/health").status() == 200);
        assertThat(process.isAlive()).as(output()).isTrue();
        return this;
    }
}

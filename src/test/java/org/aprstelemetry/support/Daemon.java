package org.aprstelemetry.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** A server program that a test runs on loopback. */
public final class Daemon implements AutoCloseable {
    private final ProcessBuilder builder;
    private final int port;
    private Process process;

    public Daemon(Path folder, int port, Object... command) throws IOException {
        this.builder = builder(folder, command);
        this.port = port;
        start();
    }

    /** Runs a program to its end, which must be a good one. */
    public static void run(Path folder, Map<String, String> environment, Object... command)
            throws IOException, InterruptedException {
        ProcessBuilder once = builder(folder, command);
        once.environment().putAll(environment);
        assertThat(once.start().waitFor())
                .as(Files.readString(folder.resolve("output")))
                .isZero();
    }

    public void start() throws IOException {
        process = builder.start();
        await().ignoreExceptions().untilAsserted(() -> new Socket(InetAddress.getLoopbackAddress(), port).close());
    }

    public void stop() throws InterruptedException {
        process.destroyForcibly().waitFor();
    }

    @Override
    public void close() throws InterruptedException {
        stop();
    }

    private static ProcessBuilder builder(Path folder, Object... command) {
        return new ProcessBuilder(Stream.of(command).map(String::valueOf).toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output").toFile());
    }
}

package org.aprstelemetry.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.PackagedService;
import org.aprstelemetry.support.Sender;

/** Shows where {@code COPY} and JDBC are needed, beside a service that uses JPA entities for the same work. */
record BulkSql(Traffic traffic, Path folder) {
    private static final Instant START = Instant.parse("2012-03-01T00:00:00Z");

    void run() throws Exception {
        try (PackagedService sql = PackagedService.startWithDefaultHeap(Files.createTempDirectory(folder, "sql"));
                PackagedService jpa = PackagedService.startWithDefaultHeap(
                        Files.createTempDirectory(folder, "jpa"), "--aprs.bulk-sql=false")) {
            Timing.report(
                    "Import of the log",
                    Timing.sideBySide(2, 3, List.of(imports(sql.api()), imports(jpa.api()))),
                    "with COPY",
                    "with JPA");

            Timing.report(
                    "100 packets",
                    Timing.sideBySide(100, 101, List.of(seconds(sql.api()), seconds(jpa.api()))),
                    "with COPY",
                    "with JPA");

            Rover rover = new Rover("N0CALL-1");
            byte[] log = rover.log(100_000, Duration.ofMinutes(1), START);
            Timing.request(sql.api(), "POST", "/packets", log);
            Timing.request(jpa.api(), "POST", "/packets", log);
            String export = rover.path("/telemetry?format=csv");
            Timing.report(
                    "CSV of 100,000 rows",
                    Timing.sideBySide(
                            3, 5, List.of(() -> Timing.get(sql.api(), export), () -> Timing.get(jpa.api(), export))),
                    "with JDBC",
                    "with JPA");
        }
    }

    /** Each call imports the log into another month. */
    private Callable<Double> imports(Api api) {
        AtomicReference<Instant> time = new AtomicReference<>(START);
        return () -> {
            byte[] log = traffic.timestamped(time.updateAndGet(last -> last.plus(Duration.ofDays(32))));
            return Timing.seconds(() -> Timing.request(api, "POST", "/packets", log));
        };
    }

    /** Each call stores the next second of the world feed. */
    private Callable<Double> seconds(Api api) {
        AtomicInteger second = new AtomicInteger();
        return () -> {
            int now = second.incrementAndGet();
            ByteArrayOutputStream log = new ByteArrayOutputStream();
            for (byte[] line : traffic.lines().subList(100 * now, 100 * now + 100)) {
                log.writeBytes((Sender.time(now) + " ").getBytes(UTF_8));
                log.writeBytes(line);
                log.write('\n');
            }
            return Timing.seconds(() -> Timing.request(api, "POST", "/packets", log.toByteArray()));
        };
    }
}

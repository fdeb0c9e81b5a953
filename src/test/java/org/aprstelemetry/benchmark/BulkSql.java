package org.aprstelemetry.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.PackagedService;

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
}

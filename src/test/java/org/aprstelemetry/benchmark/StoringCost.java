package org.aprstelemetry.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import org.aprstelemetry.support.PackagedService;

/** The time and the disk that storing takes, beside another jar. The two take turns, and their tables grow alike. */
record StoringCost(Traffic traffic, Path folder) {

    private static final Instant START = Instant.parse("2012-03-01T00:00:00Z");

    void run() throws Exception {
        List<PackagedService> services = new ArrayList<>();
        try {
            for (Path jar : Jars.compared()) {
                services.add(PackagedService.startWithDefaultHeap(jar, Files.createTempDirectory(folder, "cost")));
            }
            report(
                    "Importing the log",
                    services,
                    4,
                    35,
                    round -> traffic.timestamped(START.plus(Duration.ofDays(round))));
            services.forEach(Growth::reportDisk);

            // The first half of the log is stored, so that the second meets stations that have just been heard.
            Instant live = START.plus(Duration.ofDays(45));
            int half = traffic.lines().size() / 2 / Traffic.PER_SECOND;
            for (PackagedService service : services) {
                service.api()
                        .post("/packets", seconds(0, half).timestamped(live))
                        .ok();
            }
            report(
                    "Storing a second of the world feed",
                    services,
                    200,
                    401,
                    round -> seconds(half + round, 1).timestamped(live.plusSeconds(half + round)));
        } finally {
            for (PackagedService service : services) {
                service.close();
            }
        }
    }

    private Traffic seconds(int first, int count) {
        return new Traffic(
                "", traffic.lines().subList(first * Traffic.PER_SECOND, (first + count) * Traffic.PER_SECOND));
    }

    private static void report(
            String work, List<PackagedService> services, int warmUps, int rounds, IntFunction<byte[]> body)
            throws Exception {
        List<Callable<Double>> turns = new ArrayList<>();
        for (PackagedService service : services) {
            AtomicInteger round = new AtomicInteger();
            turns.add(() -> {
                byte[] log = body.apply(round.getAndIncrement());
                return 1e3 * Timing.seconds(() -> Timing.request(service.api(), "POST", "/packets", log));
            });
        }
        Jars.report(work, "ms", Timing.sideBySide(warmUps, rounds, turns));
    }
}

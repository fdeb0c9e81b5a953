package org.aprstelemetry.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Callable;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.PackagedService;

/**
 * A database that holds 360 months beside one that holds one, with the same number of packets. One station has been heard
 * through all of them, and another only in the last.
 */
record Age(Path folder) {
    private static final Instant END = Instant.parse("2025-03-28T00:00:00Z");
    private static final int SAMPLES = 3600;

    /** What the web page asks for. */
    private static final List<String> PAGE =
            List.of("", "/readings/series", "/track?points=5000", "/definitions", "/flights");

    private static final class Database {
        final Api api;
        final Rover veteran = new Rover("N0CALL-1");
        final Rover newcomer = new Rover("N0CALL-2");
        Instant now = END;

        Database(PackagedService service, Duration span) throws IOException {
            this.api = service.api();
            Timing.request(
                    api,
                    "POST",
                    "/packets",
                    veteran.log(SAMPLES, span.dividedBy(SAMPLES), END.minus(Duration.ofDays(1))));
            Timing.request(api, "POST", "/packets", newcomer.log(SAMPLES, Duration.ofMinutes(10), END));
        }

        double packet(Rover station) throws Exception {
            now = now.plusSeconds(600);
            byte[] line = station.next(now).getBytes(UTF_8);
            return Timing.seconds(() -> Timing.request(api, "POST", "/packets", line));
        }

        double get(Rover station, List<String> queries) throws Exception {
            double seconds = 0;
            for (String query : queries) {
                seconds += Timing.get(api, station.path(query));
            }
            return seconds;
        }
    }

    private interface Work {
        double on(Database database, Rover station) throws Exception;
    }

    void run() throws Exception {
        try (PackagedService one = PackagedService.startWithDefaultHeap(Files.createTempDirectory(folder, "one"));
                PackagedService many =
                        PackagedService.startWithDefaultHeap(Files.createTempDirectory(folder, "many"))) {
            List<Database> both =
                    List.of(new Database(one, Duration.ofDays(25)), new Database(many, Duration.ofDays(10_930)));
            compare("Web page", both, (database, station) -> database.get(station, PAGE));
            compare(
                    "100 samples",
                    both,
                    (database, station) -> database.get(station, List.of("/telemetry?order=desc&limit=100")));
            compare(
                    "100 packets",
                    both,
                    (database, station) -> database.get(station, List.of("/packets?order=desc&limit=100")));
            compare("Live packet", both, Database::packet);
        }
    }

    private static void compare(String name, List<Database> both, Work work) throws Exception {
        for (boolean old : List.of(false, true)) {
            List<Callable<Double>> measurements = both.stream()
                    .<Callable<Double>>map(each -> () -> work.on(each, old ? each.veteran : each.newcomer))
                    .toList();
            Timing.report(
                    name + (old ? ", veteran" : ", newcomer"),
                    Timing.sideBySide(60, 41, measurements),
                    "with 1 month",
                    "with 360");
        }
    }
}

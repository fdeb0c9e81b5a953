package org.aprstelemetry.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.PackagedService;

/** An import, alert rules and the costliest readers, in a heap of 256 MB and for each of the compared jars in turn. */
record SmallHeap(Traffic traffic, Path folder) {
    private static final Instant END = Instant.parse("2025-03-01T00:00:00Z");
    private static final String DAY = "from=" + END.minus(Duration.ofDays(1));
    private static final List<String> QUERIES = List.of(
            "/readings/series",
            "/readings/series?channels=b8",
            "/readings?channels=b8",
            "/readings/series?with=N0CALL-3",
            "/readings?with=N0CALL-3",
            "/track?with=N0CALL-3",
            "/flights?" + DAY);

    /** A request that is slower than this is timed once. */
    private static final double SLOW_SECONDS = 0.5;

    void importAMillion() throws Exception {
        Path log = new Growth(traffic, folder).write(1_000_000);
        List<Double> seconds = new ArrayList<>();
        for (Path jar : Jars.compared()) {
            try (PackagedService service = start(jar)) {
                service.api().post("/packets", traffic.timestamped(END)).ok();
                seconds.add(Timing.seconds(() -> service.api()
                        .send("POST", "/packets", HttpRequest.BodyPublishers.ofFile(log))
                        .ok()));
            }
        }
        Jars.report(
                "Import of a million packets",
                "s",
                seconds.stream().mapToDouble(each -> each).toArray());
    }

    void rules() throws Exception {
        for (Path jar : Jars.compared()) {
            try (PackagedService service = start(jar)) {
                Api api = service.api();
                for (int i = 0; i < 100; i++) {
                    api.json(
                                    "PUT",
                                    "/alerts/rule" + i,
                                    "{'station': 'N0CALL-2', 'channel': 'a%d', 'below': -1, 'url': '%s'}"
                                            .formatted(1 + i % 5, api.url("/unused")))
                            .ok();
                }
                Timing.report(
                        jar + ": a packet",
                        Timing.sideBySide(
                                150,
                                101,
                                List.of(packet(api, new Rover("N0CALL-1")), packet(api, new Rover("N0CALL-2")))),
                        "with no rule",
                        "with 100");
            }
        }
    }

    void readers() throws Exception {
        for (Path jar : Jars.compared()) {
            try (PackagedService service = start(jar)) {
                Api api = service.api();
                Rover young = Rover.aircraft("N0CALL-1");
                Rover old = Rover.aircraft("N0CALL-2");
                Timing.request(api, "POST", "/packets", young.log(100_000, Duration.ofMinutes(1), END));
                Timing.request(api, "POST", "/packets", old.log(1_000_000, Duration.ofMinutes(1), END));
                Timing.request(
                        api, "POST", "/packets", Rover.aircraft("N0CALL-3").log(1000, Duration.ofMinutes(1), END));
                System.out.println(jar);
                for (String query : QUERIES) {
                    compare(api, query, young.path(query), old.path(query));
                }
                compare(api, "/flights", young.path("/flights"), old.path("/flights"));
            }
        }
    }

    private static void compare(Api api, String query, String young, String old) throws Exception {
        List<Callable<Double>> both = List.of(() -> Timing.get(api, young), () -> Timing.get(api, old));
        try {
            double[] first = Timing.sideBySide(0, 1, both);
            Timing.report(
                    query,
                    first[1] > SLOW_SECONDS ? first : Timing.sideBySide(20, 21, both),
                    "at 100,000",
                    "at 1,000,000");
        } catch (IOException e) {
            System.out.println(query + " failed: " + e.getMessage());
        }
    }

    private PackagedService start(Path jar) throws IOException {
        return PackagedService.start(jar, Files.createTempDirectory(folder, "heap"));
    }

    private static Callable<Double> packet(Api api, Rover station) {
        AtomicReference<Instant> time = new AtomicReference<>(Instant.now().minus(Duration.ofMinutes(50)));
        return () -> {
            byte[] line = station.next(time.updateAndGet(last -> last.plusSeconds(10)))
                    .getBytes(UTF_8);
            return Timing.seconds(() -> Timing.request(api, "POST", "/packets", line));
        };
    }
}

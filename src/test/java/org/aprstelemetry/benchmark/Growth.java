package org.aprstelemetry.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.aprstelemetry.codec.Telemetry;
import org.aprstelemetry.codec.TelemetryEncoder;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.PackagedService;
import org.aprstelemetry.support.Sender;
import tools.jackson.databind.JsonNode;

/** What changes between one million stored packets and ten million, with each service in a heap of 256 MB. */
record Growth(Traffic traffic, Path folder, Instant begin) {
    /** Over an hour between repeats of the traffic, so that its samples are new each time and not copies. */
    private static final Duration REPEAT = Duration.ofHours(2);

    private static final String BALLOON = "N0CALL-11";
    private static final int BALLOON_SECONDS = 10;

    /** The log begins eight days ago, so that a map of a week ago lies in it. */
    Growth(Traffic traffic, Path folder) {
        this(traffic, folder, Instant.now().truncatedTo(ChronoUnit.DAYS).minus(Duration.ofDays(8)));
    }

    private Map<String, String> queries() {
        return new TreeMap<>(Map.of(
                "Page of 1,000 samples",
                "/stations/" + BALLOON + "/telemetry?from=" + begin.plus(REPEAT),
                "Series of 500 points",
                "/stations/" + BALLOON + "/telemetry/series?to=" + begin.plus(Duration.ofHours(12)),
                "Map box",
                "/stations?bbox=5,47,11,52",
                "Status",
                "/status"));
    }

    void run() throws Exception {
        try (PackagedService small = PackagedService.start(Files.createTempDirectory(folder, "small"));
                PackagedService large = PackagedService.start(Files.createTempDirectory(folder, "large"))) {
            double tenth = load(small, 1_000_000);
            double whole = load(large, 10_000_000);
            System.out.printf(Locale.ROOT, "Ten times the log took %.1f times as long%n", whole / tenth);
            reportDisk(large);
            for (Map.Entry<String, String> query : queries().entrySet()) {
                double[] seconds = Timing.sideBySide(
                        600,
                        201,
                        Stream.of(small, large)
                                .<Callable<Double>>map(service -> () -> Timing.get(service.api(), query.getValue()))
                                .toList());
                Timing.report(query.getKey(), seconds, "at 1 million", "at 10 million");
            }
            new MapViews(traffic, begin, small.api(), large.api()).run();
        }
    }

    /** Imports the traffic over and over in one request, while a live packet is stored and read back every 100 ms. */
    private double load(PackagedService service, int lines) throws Exception {
        Path log = write(lines);
        service.api()
                .post("/packets", traffic.timestamped(begin.minus(Duration.ofDays(40))))
                .ok();
        HttpRequest.BodyPublisher body = HttpRequest.BodyPublishers.ofFile(log);
        long start = System.nanoTime();
        CompletableFuture<JsonNode> stored = CompletableFuture.supplyAsync(
                () -> service.api().send("POST", "/packets", body).ok());
        List<Double> waits = new ArrayList<>();
        while (!stored.isDone()) {
            waits.add(storeAndRead(service.api(), waits.size()));
            Thread.sleep(100);
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        Collections.sort(waits);
        System.out.printf(
                Locale.ROOT,
                "Import of %,d MB, %,d packets: %.1f s; a live packet was readable after %.0f ms in the median and %.0f ms at most%n",
                Files.size(log) / 1_000_000,
                stored.get().get("packets").asLong(),
                seconds,
                1e3 * waits.get(waits.size() / 2),
                1e3 * waits.get(waits.size() - 1));
        Files.delete(log);
        service.database().jdbc().execute("VACUUM ANALYZE");
        return seconds;
    }

    /** From one station after another, so that every lock is met. */
    private static double storeAndRead(Api api, int number) throws Exception {
        Sender live = new Sender("N0LV" + number % 200);
        return Timing.seconds(() -> {
            api.store(live.sample(number, number / 200, 1));
            return api.get(live.path("/telemetry?order=desc&limit=1")).ok();
        });
    }

    Path write(int lines) throws IOException {
        Path log = folder.resolve("timestamped.log");
        int perRepeat = (int) REPEAT.toSeconds() / BALLOON_SECONDS;
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(log))) {
            out.write((begin + " N0CALL-11>APZ001::N0CALL-11:EQNS.0,.001,0,0,.1,-273.2,0,.01,0,0,.1,-80,0,1,0\n")
                    .getBytes(UTF_8));
            for (int repeat = 0, left = lines;
                    left > 0;
                    repeat++, left -= traffic.lines().size()) {
                out.write(new Traffic(
                                "",
                                traffic.lines()
                                        .subList(
                                                0,
                                                Math.min(left, traffic.lines().size())))
                        .timestamped(begin.plus(REPEAT.multipliedBy(repeat))));
                writeBalloon(out, repeat * perRepeat, perRepeat);
            }
        }
        return log;
    }

    private void writeBalloon(OutputStream out, int first, int count) throws IOException {
        Random random = new Random(first);
        for (int i = first; i < first + count; i++) {
            Telemetry telemetry = new Telemetry(
                    Telemetry.Format.BASE91,
                    i % 8192,
                    random.ints(5, 0, 8281).mapToObj(BigDecimal::valueOf).toList(),
                    null);
            out.write((begin.plusSeconds((long) i * BALLOON_SECONDS) + " " + BALLOON
                            + ">APZ001:!4530.00N/01215.00EO/A=040000" + TelemetryEncoder.block(telemetry) + "\n")
                    .getBytes(UTF_8));
        }
    }

    static void reportDisk(PackagedService service) {
        System.out.println("Disk bytes for each stored packet, indexes included: "
                + service.database().jdbc().queryForObject("""
                SELECT sum(bytes) || ' (' || string_agg(name || ' ' || bytes, ', ' ORDER BY bytes DESC) || ')'
                FROM (SELECT coalesce(pg_partition_root(oid), oid)::regclass::text AS name,
                             round(sum(pg_total_relation_size(oid)) / (SELECT count(*) FROM reception)) AS bytes
                      FROM pg_class WHERE relkind = 'r' AND relnamespace = 'public'::regnamespace GROUP BY 1) sizes
                WHERE bytes > 0
                """, String.class));
    }
}

package org.aprstelemetry.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.PackagedService;

/** Answers over a station's whole history, with a million samples beside a hundred thousand. */
record LongHistory(Path folder) {
    private static final Instant END = Instant.parse("2025-03-01T00:00:00Z");

    private static final String STATISTICS = "/readings/statistics?timezone=Europe/Rome&every=";

    void run() throws Exception {
        try (PackagedService service =
                PackagedService.startWithDefaultHeap(Files.createTempDirectory(folder, "history"))) {
            Api api = service.api();
            Rover young = new Rover("N0CALL-1");
            Rover old = new Rover("N0CALL-2");
            Timing.request(api, "POST", "/packets", young.log(100_000, Duration.ofMinutes(1), END));
            byte[] log = old.log(1_000_000, Duration.ofMinutes(1), END);
            System.out.printf(
                    Locale.ROOT,
                    "Import of 1,000,000 samples of one station: %.1f s%n",
                    Timing.seconds(() -> Timing.request(api, "POST", "/packets", log)));

            for (String query : List.of(
                    "",
                    "/telemetry/series",
                    "/readings/series",
                    "/track?points=2000",
                    "/receivers",
                    STATISTICS + "month",
                    STATISTICS + "day&from=2025-01-01T00:00:00%2B01:00&to=2025-01-31T23:59:59%2B01:00")) {
                double[] seconds = Timing.sideBySide(
                        40,
                        21,
                        List.of(() -> Timing.get(api, young.path(query)), () -> Timing.get(api, old.path(query))));
                Timing.report(
                        query.isEmpty()
                                ? "Summary"
                                : query.replace(STATISTICS, "Statistics by ").replaceAll("&.*", ""),
                        seconds,
                        "at 100,000",
                        "at 1,000,000");
            }
            System.out.printf(
                    Locale.ROOT,
                    "CSV export of 1,000,000 rows: %.1f s%n",
                    Timing.get(api, old.path("/telemetry?format=csv")));
        }
    }
}

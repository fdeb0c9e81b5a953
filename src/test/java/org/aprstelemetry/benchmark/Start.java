package org.aprstelemetry.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.apache.commons.io.function.IOFunction;
import org.aprstelemetry.support.PackagedService;

/** A second start until health answers: of the launcher and of this jar, beside the jar in the property {@code other}. */
record Start(Path folder) {
    void run() throws Exception {
        Path other = Jars.compared().get(0);
        List<Starts> all = List.of(
                new Starts(other.getFileName().toString(), home -> PackagedService.startWithDefaultHeap(other, home)),
                new Starts("this jar", home -> PackagedService.startWithDefaultHeap(PackagedService.JAR, home)),
                new Starts(
                        "the launcher",
                        home -> PackagedService.launchWith(PackagedService.LAUNCHER, home)
                                .ready()));
        for (Starts each : all) {
            each.home = Files.createTempDirectory(folder, "start");
        }
        double[] seconds = Timing.sideBySide(1, 5, List.copyOf(all));
        for (int i = 0; i < all.size(); i++) {
            Starts each = all.get(i);
            System.out.printf(
                    Locale.ROOT,
                    "Second start of %-22s %5.1f s   %.2fx, with %.1f s of processor; idle it holds %s%n",
                    each.name,
                    seconds[i],
                    seconds[i] / seconds[0],
                    each.processorSeconds,
                    each.idleMemory());
        }
    }

    private static final class Starts implements Callable<Double> {
        final String name;
        final IOFunction<Path, PackagedService> start;
        Path home;
        double processorSeconds;

        Starts(String name, IOFunction<Path, PackagedService> start) {
            this.name = name;
            this.start = start;
        }

        @Override
        public Double call() throws Exception {
            long begun = System.nanoTime();
            try (PackagedService service = start.apply(home)) {
                double seconds = (System.nanoTime() - begun) / 1e9;
                processorSeconds = service.process()
                                .info()
                                .totalCpuDuration()
                                .orElse(Duration.ZERO)
                                .toMillis()
                        / 1e3;
                return seconds;
            }
        }

        String idleMemory() throws Exception {
            try (PackagedService service = start.apply(home)) {
                Thread.sleep(Duration.ofSeconds(30).toMillis());
                Path status = Path.of("/proc", String.valueOf(service.process().pid()), "status");
                return Files.exists(status)
                        ? Files.readString(status).replaceFirst("(?s).*VmRSS:\\s*(\\d+ kB).*", "$1")
                        : "unknown memory";
            }
        }
    }
}

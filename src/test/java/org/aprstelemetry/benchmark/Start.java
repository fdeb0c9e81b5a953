package org.aprstelemetry.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.aprstelemetry.support.PackagedService;

/** A second start until health answers, beside the jar in the property {@code other}. */
record Start(Path folder) {
    void run() throws Exception {
        Path jar = Jars.compared().get(0);
        List<Starts> both = List.of(new Starts(jar), new Starts(PackagedService.JAR));
        for (Starts each : both) {
            each.home = Files.createTempDirectory(folder, "start");
        }
        Timing.report(
                "Second start", Timing.sideBySide(1, 5, List.copyOf(both)), "for " + jar.getFileName(), "for this jar");
        both.forEach(each -> System.out.printf(
                Locale.ROOT,
                "%s took %.1f s of processor, and holds %s%n",
                each.jar.getFileName(),
                each.processorSeconds,
                each.memory));
    }

    private static final class Starts implements Callable<Double> {
        final Path jar;
        Path home;
        double processorSeconds;
        String memory;

        Starts(Path jar) {
            this.jar = jar;
        }

        @Override
        public Double call() throws Exception {
            long begun = System.nanoTime();
            try (PackagedService service = PackagedService.startWithDefaultHeap(jar, home)) {
                double seconds = (System.nanoTime() - begun) / 1e9;
                processorSeconds = service.process()
                                .info()
                                .totalCpuDuration()
                                .orElse(Duration.ZERO)
                                .toMillis()
                        / 1e3;
                Path status = Path.of("/proc", String.valueOf(service.process().pid()), "status");
                memory = Files.exists(status)
                        ? Files.readString(status).replaceFirst("(?s).*VmRSS:\\s*(\\d+ kB).*", "$1")
                        : "unknown memory";
                return seconds;
            }
        }
    }
}

package org.aprstelemetry.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.aprstelemetry.support.PackagedService;

/** A second start until health answers: of the launcher and of this jar, beside the jar in the property {@code other}. */
record Start(Path folder) {
    void run() throws Exception {
        List<Starts> all = new ArrayList<>();
        for (Path program : Stream.concat(Jars.compared().stream(), Stream.of(PackagedService.LAUNCHER))
                .toList()) {
            all.add(new Starts(program, Files.createTempDirectory(folder, "start")));
        }
        double[] seconds = Timing.sideBySide(1, 5, List.copyOf(all));
        for (int i = 0; i < all.size(); i++) {
            Starts each = all.get(i);
            System.out.printf(
                    Locale.ROOT,
                    "Second start of %-22s %5.1f s   %.2fx, with %.1f s of processor; idle it holds %s%n",
                    each.program.getFileName(),
                    seconds[i],
                    seconds[i] / seconds[0],
                    each.processorSeconds,
                    each.idleMemory());
        }
    }

    private static final class Starts implements Callable<Double> {
        final Path program;
        final Path home;
        double processorSeconds;

        Starts(Path program, Path home) {
            this.program = program;
            this.home = home;
        }

        @Override
        public Double call() throws Exception {
            long begun = System.nanoTime();
            try (PackagedService service = PackagedService.startWithDefaultHeap(program, home)) {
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
            try (PackagedService service = PackagedService.startWithDefaultHeap(program, home)) {
                Thread.sleep(Duration.ofSeconds(30).toMillis());
                Path status = Path.of("/proc", String.valueOf(service.process().pid()), "status");
                return Files.exists(status)
                        ? Files.readString(status).replaceFirst("(?s).*VmRSS:\\s*(\\d+ kB).*", "$1")
                        : "unknown memory";
            }
        }
    }
}

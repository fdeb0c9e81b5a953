package org.aprstelemetry.benchmark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.aprstelemetry.support.PackagedService;
import org.aprstelemetry.support.Programs;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.postgresql.PGConnection;

/** Decoding beside Dire Wolf's {@code decode_aprs}, and storing beside a bare {@code COPY}. */
record Throughput(Traffic traffic, Path folder) {
    private static final Instant START = Instant.parse("2012-03-01T00:00:00Z");

    void codec() throws Exception {
        double before = Timing.sideBySide(1, 3, List.of(this::direWolf))[0];
        double passes = new Runner(new OptionsBuilder()
                        .include(CodecBenchmark.class.getSimpleName())
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle()
                .getPrimaryResult()
                .getScore();
        double after = Timing.sideBySide(0, 3, List.of(this::direWolf))[0];
        report("Codec, one thread", 1 / passes, "decode_aprs", Math.min(before, after));
    }

    void decode() throws Exception {
        byte[] log = traffic.bare();
        Path home = Files.createTempDirectory(folder, "decode");
        double[] cold = Timing.sideBySide(
                1,
                5,
                List.of(
                        () -> {
                            try (PackagedService fresh = PackagedService.startWithDefaultHeap(home)) {
                                return Timing.seconds(() -> Timing.request(fresh.api(), "POST", "/decode", log));
                            }
                        },
                        this::direWolf));
        report("POST /decode, first request", cold[0], "decode_aprs", cold[1]);
        try (PackagedService service = PackagedService.startWithDefaultHeap(home)) {
            double[] seconds = Timing.sideBySide(
                    15,
                    11,
                    List.of(
                            () -> Timing.seconds(() -> Timing.request(service.api(), "POST", "/decode", log)),
                            this::direWolf));
            report("POST /decode to NDJSON", seconds[0], "decode_aprs", seconds[1]);
        }
    }

    /** First each round is another month, so both sides write to empty tables. Then it is another day, and both grow. */
    void store() throws Exception {
        try (PackagedService service =
                        PackagedService.startWithDefaultHeap(Files.createTempDirectory(folder, "store"));
                Connection database = service.database().connect()) {
            Timing.request(service.api(), "POST", "/packets", traffic.timestamped(START));
            Growth.reportDisk(service);
            store(
                    "POST /packets, empty tables",
                    service,
                    database,
                    8,
                    Duration.ofDays(32),
                    "DROP TABLE IF EXISTS bare;");
            store("POST /packets, growing tables", service, database, 0, Duration.ofDays(1), "");
        }
    }

    private void store(
            String work, PackagedService service, Connection database, int warmUps, Duration step, String before)
            throws Exception {
        AtomicReference<Instant> time = new AtomicReference<>(warmUps > 0 ? START : START.plus(Duration.ofDays(1461)));
        double[] seconds = Timing.sideBySide(
                warmUps,
                9,
                List.of(
                        () -> {
                            byte[] log = traffic.timestamped(time.updateAndGet(last -> last.plus(step)));
                            return Timing.seconds(() -> Timing.request(service.api(), "POST", "/packets", log));
                        },
                        () -> copy(database, before, copyRows(time.get()))));
        report(work, seconds[0], "COPY", seconds[1]);
    }

    private double direWolf() throws Exception {
        Optional<Path> program = Programs.find("decode_aprs");
        Path log = folder.resolve("bare.log");
        if (program.isEmpty()) {
            return Double.NaN;
        }
        if (Files.notExists(log)) {
            Files.write(log, traffic.bare());
        }
        return Timing.seconds(() -> new ProcessBuilder(program.get().toString(), log.toString())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor());
    }

    private static double copy(Connection database, String before, byte[] rows) throws Exception {
        try (Statement sql = database.createStatement()) {
            sql.execute(
                    before
                            + "CREATE TABLE IF NOT EXISTS bare (station text, time timestamptz, raw bytea, PRIMARY KEY (station, time))");
            return Timing.seconds(() -> database.unwrap(PGConnection.class)
                    .getCopyAPI()
                    .copyIn("COPY bare FROM STDIN (FORMAT binary)", new ByteArrayInputStream(rows)));
        }
    }

    /** In the binary format and made beforehand, which is {@code COPY} at its fastest. */
    private byte[] copyRows(Instant start) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream rows = new DataOutputStream(bytes);
        rows.writeBytes("PGCOPY\n\377\r\n\0\0\0\0\0\0\0\0\0");
        long micros = ChronoUnit.MICROS.between(Instant.parse("2000-01-01T00:00:00Z"), start);
        for (byte[] line : traffic.lines()) {
            String station = new String(line, ISO_8859_1).replaceFirst("(?s)[^\\w-].*", "");
            rows.writeShort(3);
            rows.writeInt(station.length());
            rows.writeBytes(station);
            rows.writeInt(Long.BYTES);
            rows.writeLong(micros += 10_000);
            rows.writeInt(line.length);
            rows.write(line);
        }
        rows.writeShort(-1);
        return bytes.toByteArray();
    }

    private void report(String work, double seconds, String peer, double peerSeconds) {
        int lines = traffic.lines().size();
        System.out.printf(
                Locale.ROOT,
                "%-30s %,10.0f lines/s   %-12s %,8.0f lines/s   %5.2fx%n",
                work,
                lines / seconds,
                peer,
                lines / peerSeconds,
                peerSeconds / seconds);
    }
}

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
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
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
        try (PackagedService service =
                PackagedService.startWithHeap("1g", Files.createTempDirectory(folder, "decode"))) {
            double[] seconds = Timing.sideBySide(
                    15,
                    11,
                    List.of(
                            () -> Timing.seconds(() -> Timing.request(service.api(), "POST", "/decode", log)),
                            this::direWolf));
            report("POST /decode to NDJSON", seconds[0], "decode_aprs", seconds[1]);
        }
    }

    /** Each round is another day, so every packet is new, and its stations are known as they are on a live service. */
    void store() throws Exception {
        AtomicLong day = new AtomicLong();
        try (PackagedService service = PackagedService.startWithHeap("1g", Files.createTempDirectory(folder, "store"));
                Connection database = service.database().connect()) {
            byte[] rows = copyRows();
            double[] seconds = Timing.sideBySide(
                    8,
                    9,
                    List.of(
                            () -> {
                                byte[] log = traffic.timestamped(START.plus(Duration.ofDays(day.getAndIncrement())));
                                return Timing.seconds(() -> Timing.request(service.api(), "POST", "/packets", log));
                            },
                            () -> copy(database, rows)));
            report("POST /packets, committed", seconds[0], "COPY", seconds[1]);
        }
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

    private static double copy(Connection database, byte[] rows) throws Exception {
        try (Statement sql = database.createStatement()) {
            sql.execute(
                    "DROP TABLE IF EXISTS bare; CREATE TABLE bare (station text, time timestamptz, raw bytea, PRIMARY KEY (station, time))");
            return Timing.seconds(() -> database.unwrap(PGConnection.class)
                    .getCopyAPI()
                    .copyIn("COPY bare FROM STDIN (FORMAT binary)", new ByteArrayInputStream(rows)));
        }
    }

    /** In the binary format and made beforehand, which is {@code COPY} at its fastest. */
    private byte[] copyRows() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream rows = new DataOutputStream(bytes);
        rows.writeBytes("PGCOPY\n\377\r\n\0\0\0\0\0\0\0\0\0");
        long micros = 0;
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
                "%-28s %,10.0f lines/s   %-12s %,8.0f lines/s   %5.2fx%n",
                work,
                lines / seconds,
                peer,
                lines / peerSeconds,
                peerSeconds / seconds);
    }
}

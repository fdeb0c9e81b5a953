package org.aprstelemetry.benchmark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.aprstelemetry.codec.Definition;
import org.aprstelemetry.codec.Header;
import org.aprstelemetry.codec.PacketEncoder;
import org.aprstelemetry.codec.Position;
import org.aprstelemetry.codec.PositionReport;
import org.aprstelemetry.codec.Telemetry;
import org.aprstelemetry.ingest.logfile.LogEncodings;

/** The lines that the benchmarks work on: a log of bare packets, or made-up ones in about the world feed's mix. */
record Traffic(String name, List<byte[]> lines) {
    static final String LOG_PROPERTY = "log";

    /** The world feed's rate. */
    static final int PER_SECOND = 100;

    static Traffic load() throws IOException {
        String log = System.getProperty(LOG_PROPERTY, "");
        if (log.isBlank()) {
            return new Traffic("synthetic traffic", synthetic());
        }
        try (InputStream in = LogEncodings.gunzipped(Files.newInputStream(Path.of(log)))) {
            return new Traffic(
                    Path.of(log).getFileName().toString(),
                    new String(in.readAllBytes(), ISO_8859_1)
                            .lines()
                            .filter(line -> !line.isBlank())
                            .map(line -> line.getBytes(ISO_8859_1))
                            .toList());
        }
    }

    byte[] bare() {
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        for (byte[] line : lines) {
            log.writeBytes(line);
            log.write('\n');
        }
        return log.toByteArray();
    }

    byte[] timestamped(Instant start) {
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        for (int i = 0; i < lines.size(); i++) {
            log.writeBytes((start.plusSeconds(i / PER_SECOND) + " ").getBytes(ISO_8859_1));
            log.writeBytes(lines.get(i));
            log.write('\n');
        }
        return log.toByteArray();
    }

    private static List<byte[]> synthetic() {
        Random random = new Random(1);
        int[] counters = new int[20_000];
        return Stream.generate(() -> random.nextInt(counters.length))
                .limit(138_000)
                .map(station -> packet(station, counters[station]++, random))
                .toList();
    }

    private static byte[] packet(int station, int counter, Random random) {
        Header header = new Header("N0C" + station, "APZ001", "WIDE1-1,WIDE2-1,qAR,N0GATE-" + random.nextInt(10));
        List<BigDecimal> raw =
                random.ints(5, 0, 256).mapToObj(BigDecimal::valueOf).toList();
        int kind = station % 40;
        double moved = kind < 20 ? 0.001 * counter : 0;
        PositionReport report = new PositionReport(
                kind < 8
                        ? Position.Format.MIC_E
                        : kind < 11 ? Position.Format.COMPRESSED : Position.Format.UNCOMPRESSED,
                station / 200.0 - 40 + moved,
                station * 7 % 340 - 170 + moved,
                "/>",
                90,
                50.0,
                300.0,
                0,
                null,
                null,
                false,
                null,
                false);
        return switch (kind) {
            case 0 ->
                PacketEncoder.position(header, report, "", new Telemetry(Telemetry.Format.BASE91, counter, raw, null));
            case 36 -> PacketEncoder.classic(header, new Telemetry(Telemetry.Format.CLASSIC, counter, raw, 0), "");
            case 37 ->
                PacketEncoder.definition(
                        header, header.source(), new Definition.Names(List.of("Battery", "Inside", "Outside")));
            case 38, 39 -> (header + ":>Listening on 145.500 MHz").getBytes(UTF_8);
            case 31, 32, 33, 34, 35 ->
                (header + ":@011200z4530.00N/01215.00E_180/005g010t0" + (10 + random.nextInt(80)) + "r000p000h60b10130")
                        .getBytes(UTF_8);
            default -> PacketEncoder.position(header, report, "on the road again", null);
        };
    }
}

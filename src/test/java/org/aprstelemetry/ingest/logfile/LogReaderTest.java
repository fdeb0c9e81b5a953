package org.aprstelemetry.ingest.logfile;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.time.Instant;
import java.time.ZoneId;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.aprstelemetry.codec.PacketDecoder;
import org.aprstelemetry.codec.RawText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LogReaderTest {
    private static final String PACKET = "N0CALL>APZ001,WIDE2-1:!4530.00N/01215.00E-QTH: hill, \"top\" [Solar site]";
    private static final String QUOTED = '"' + PACKET.replace("\"", "\"\"") + '"';
    private static final String JSON = '"' + PACKET.replace("\"", "\\\"") + '"';
    private static final String TEXT = PACKET.substring(PACKET.indexOf(':') + 1);
    private static final String TIMED = "2025-03-01T10:00:00Z " + PACKET;

    static Stream<String> timedShapes() {
        return Stream.of(
                TIMED,
                "2025-03-01 05:00:00 EST: " + PACKET
                        + " [Duplicate position packet]\n   type: location\n   srccallsign: N0CALL",
                "2025-03-01\u00A012:00:00\u00A0EET:\u00A0" + PACKET.replace(' ', '\u00A0'),
                "2025-03-01 10:00:00.000 N0CALL-1  R " + PACKET,
                "# 1740823200  Sat Mar 01 10:00:00 UTC 2025\n" + PACKET,
                "Dire Wolf version 1.6\n\u001B[0;32m[0.3 2025-03-01 10:00:00] " + PACKET + "\u001B[0m\nPosition, House",
                "[2025-03-01T11:00:00+01:00] " + PACKET,
                "1740823200 " + PACKET,
                "1740823200000\t" + PACKET,
                "1740823200000000 " + PACKET,
                "20250301T100000Z " + PACKET,
                "20250301100000," + PACKET,
                "202503011000 " + PACKET,
                "2025-03-01_10-00-00 " + PACKET,
                "01-Mar-25 10:00:00 a.m. " + PACKET,
                "2025-03-01 11:00:00 (CET) " + PACKET,
                "N0CALL>APZ001,WIDE2-1 <UI pid=F0 >[2025-03-01 10:00:00]\n" + TEXT,
                "{\"date\": \"2025-03-01\", \"time\": \"10:00:00\", \"MESSAGE\": " + JSON.replaceFirst("N0", "[0.3] N0")
                        + "}",
                "20250301100000 : " + PACKET.replaceFirst(">", "]"),
                "IGate:Main:2025-03-01T10:00:00.000 RFtoIS:[TNC]IGated " + PACKET,
                "Sat, 01 Mar 2025 10:00:00 GMT " + PACKET,
                "2025-03-01 10:00:00: AFSK1200: fm N0CALL-0 to APZ001-0 via WIDE2-1 UI^ pid=F0\n2025-03-01 10:00:00: "
                        + TEXT,
                "2025-03-01 10:00:00R N0CALL>APZ001,WIDE2-1 Port=1 <UI C>:\n" + TEXT
                        + "\nN0CALL>N0CALL-1 Port=1 <RR R R1>",
                "{'raw': '" + PACKET + "', 'at': '2025-03-01 10:00:00'}",
                "{\"snr\": NaN, \"raw\": " + JSON + ", \"time\": 1740823200,},",
                "[\n  {\n    \"time\": \"2025-03-01T10:00:00Z\",\n    \"raw\": " + JSON
                        + ",\n    \"gates\": [{\"id\": 1}]\n  }\n]",
                "[{\"raw\": " + JSON + ", \"note\": \"" + "x".repeat(5000) + "\", \"ts\": 1740823200}]",
                "{\n\"packets\": [" + JSON + "],\n\"received\": 1740823200}",
                "Date,Time,From,To,Via,Type,Data Hex\nSat Mar 1 2025,10:00:00,N0CALL,APZ001,WIDE2-1,UI,"
                        + HexFormat.of().formatHex(TEXT.getBytes(UTF_8)),
                "1.3.2025 10:00 " + PACKET,
                "1 Mar 2025 10:00:00 " + PACKET,
                "March 1, 2025 10:00 AM " + PACKET,
                "time,packet,rssi\n2025-03-01 10:00:00," + QUOTED + ",-90",
                "Flight 7\n\nPacket;Received\n" + QUOTED + ";2025-03-01 10:00:00\n;",
                "2025-03-01 10:00:00," + QUOTED,
                "date,time,raw\n2025-03-01,10:00:00," + PACKET,
                "LOG BEGINNING ON Sat Mar  1 09:00:00 2025\n" + PACKET + "\n< LOGGED AT Sat Mar  1 10:00:00 2025 >");
    }

    @ParameterizedTest
    @MethodSource("timedShapes")
    void findsThePacketAndItsTime(String log) throws IOException {
        assertThat(read(log.getBytes(UTF_8), LogOptions.NONE)).containsExactly(TIMED);
    }

    static Stream<String> untimedShapes() {
        return Stream.of(
                PACKET,
                "  \t" + PACKET + "\n\n",
                "# aprsc 2.1\n" + PACKET + "\n# keepalive",
                "[ig>tx] " + PACKET,
                "cmd:" + PACKET,
                "N0CALL>WIDE2-1>APZ001:" + TEXT,
                "RX `" + PACKET + "`",
                "{\"raw\":" + JSON + ",\"ti",
                "N0CALL>APZ001,WIDE2-1/2: <<UI>>:\n" + TEXT,
                "N0CALL*>WIDE2-1>APZ001 <UI>:" + TEXT,
                "SRC: [N0CALL-0] DST: [APZ001-0] PATH: [WIDE2-1] DATA: " + TEXT,
                "00:00:12:30 : " + PACKET.replaceFirst(">", "]"),
                PACKET.replace(">", "&gt;").replace("\"", "&quot;"),
                "sent '" + PACKET + "' to 'server.example'.",
                "got \"" + PACKET + "\" from \"gate\"",
                "rx b'" + PACKET.replace("!", "\\x21") + "\\r\\n'",
                "heard [" + PACKET + "] on [port 1]",
                "[0.3] " + PACKET + "\nrx_to_ig_allow? 22222 \"N0CALL>APZ001:" + TEXT + "\"",
                PACKET.replaceFirst(":", ": <UI>:"),
                PACKET.replaceFirst(":", " <UI>:\n"),
                "My flight, day 2\n" + PACKET,
                PACKET.replace("!", "<0x21>"));
    }

    @ParameterizedTest
    @MethodSource("untimedShapes")
    void findsThePacket(String log) throws IOException {
        assertThat(read(log.getBytes(UTF_8), LogOptions.NONE)).containsExactly("null " + PACKET);
    }

    @Test
    void plainLineIsReadTheSameAfterOtherPlainLines() throws IOException {
        String plain = "2025-03-01T09:00:00Z N0CALL>APZ001:>first\n";
        for (String line : List.of(
                "2025-03-01 10:00:00 +0100 N0CALL>APZ001:>on",
                "2025-03-01 10:00:00 N0CALL>APZ001:>on",
                "1740823200 N0CALL>APZ001:>on",
                "2025-02-31 10:00:00 N0CALL>APZ001:>on",
                "2025-03-01T10:00:00Z N0CALL>APZ001:>on\u001B[0m",
                "2025-03-01T10:00:00Z N0CALL>APZ001:>on<0x1c>",
                "2025-03-01T10:00:00Z N0CALL>APZ001 <UI>:>on",
                "2025-03-01 10:00:00 UTC: N0CALL>APZ001:>on [Duplicate position packet]")) {
            PacketSource alone = PacketSource.of(List.of(line), LogOptions.NONE);
            PacketSource third = PacketSource.of((plain + plain + line).lines().toList(), LogOptions.NONE);

            assertThat(third.next(3, 1000).get(2))
                    .usingRecursiveComparison()
                    .ignoringFields("line")
                    .isEqualTo(alone.next());
        }
    }

    @Test
    void shapesMayFollowBareLines() throws IOException {
        String log = String.join(
                "\n",
                PACKET,
                PACKET,
                "# 1740823200",
                PACKET,
                PACKET,
                PACKET,
                PACKET.replaceFirst(":", " <UI>:"),
                TIMED);
        assertThat(read(log.getBytes(UTF_8), LogOptions.NONE))
                .containsExactly(
                        "null " + PACKET,
                        "null " + PACKET,
                        TIMED,
                        "null " + PACKET,
                        "null " + PACKET,
                        "null " + PACKET,
                        TIMED);
    }

    @Test
    void mangledPacketIsNotTakenForChatter() throws IOException {
        assertThat(read(
                        ("[0] " + PACKET + "\nPosition, House\n[0] N0 CALL>APZ001:>hi").getBytes(UTF_8),
                        LogOptions.NONE))
                .containsExactly("null " + PACKET, "null N0 CALL>APZ001:>hi");
    }

    static Stream<byte[]> savedFiles() throws IOException {
        String log = TIMED + " ä\n" + TIMED + "\n";
        ByteArrayOutputStream gzip = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(gzip)) {
            out.write(log.getBytes(UTF_8));
        }
        return Stream.of(
                ("\uFEFF" + log).getBytes(UTF_8),
                ("\uFEFF" + log).getBytes(UTF_16LE),
                log.getBytes(UTF_16BE),
                log.getBytes(Charset.forName("windows-1252")),
                log.replace("\n", "\r\n").getBytes(UTF_8),
                log.replace("\n", "\r").getBytes(UTF_8),
                ("Flight log\n\n" + log.strip()).getBytes(UTF_8),
                gzip.toByteArray());
    }

    @ParameterizedTest
    @MethodSource("savedFiles")
    void savedFileReadsLikeACleanOne(byte[] file) throws IOException {
        assertThat(entries(new ByteArrayInputStream(file), LogOptions.NONE))
                .map(entry -> entry.receivedAt() + " "
                        + PacketDecoder.UNLIMITED.decode(entry.packet()).comment())
                .containsExactly(
                        "2025-03-01T10:00:00Z QTH: hill, \"top\" [Solar site] ä",
                        "2025-03-01T10:00:00Z QTH: hill, \"top\" [Solar site]");
    }

    @Test
    void pageInMacRomanReadsAsInUtf8() throws IOException {
        String page = "2025-03-01 10:00:00 UTC: N0CALL>APZ001:>21°C here\r  type: status\r".replace(' ', '\u00A0');

        assertThat(read(page.getBytes(Charset.forName("x-MacRoman")), LogOptions.NONE))
                .containsExactly("2025-03-01T10:00:00Z N0CALL>APZ001:>21°C here");
    }

    @Test
    void longJsonArrayKeepsItsTimesAndSaysWhereItBreaks() throws IOException {
        String records = IntStream.range(0, 2500)
                .mapToObj(i -> "{\"raw\": \"N0CALL>APZ001:>%s\", \"time\": %s},\n".formatted(i, 1740823200 + i))
                .collect(joining());
        List<LogEntry> entries = PacketSource.of(
                        new ByteArrayInputStream(("[" + records + "{\"id\": 1},\n{\"ra").getBytes(UTF_8)),
                        LogOptions.NONE)
                .next(5000, 1 << 20);

        assertThat(entries.subList(0, 2500))
                .allSatisfy(entry ->
                        assertThat(entry.receivedAt()).isEqualTo(Instant.ofEpochSecond(1740823199 + entry.line())));
        assertThat(entries.subList(2500, entries.size()))
                .map(entry -> entry.line() + " " + entry.error().code())
                .containsExactly("2501 no-packet", "2502 invalid-json");
    }

    @Test
    void binaryFileGivesOneErrorButNoiseBeforeALogDoesNot() throws IOException {
        Random random = new Random(1);
        for (int size : List.of(300, 5000, 200_000)) {
            byte[] noise = new byte[size];
            random.nextBytes(noise);
            assertThat(read(noise, LogOptions.NONE))
                    .singleElement()
                    .asString()
                    .startsWith("not-a-log: This is a binary file");
        }
        assertThat(read(("\1\2\3".repeat(20) + "\n" + TIMED).getBytes(UTF_8), LogOptions.NONE))
                .containsExactly(TIMED);
    }

    @Test
    void ambiguousZoneAsksForTimezone() throws IOException {
        byte[] log = ("2025-03-01 04:00:00 CST: " + PACKET).getBytes(UTF_8);
        assertThat(read(log, LogOptions.NONE))
                .singleElement()
                .asString()
                .startsWith("ambiguous-timezone")
                .contains("CST", "set timezone");
        assertThat(read(log, new LogOptions(ZoneId.of("America/Chicago"), null, null, null)))
                .containsExactly(TIMED);
    }

    @Test
    void ambiguousDateAsksForDateOrder() throws IOException {
        byte[] log = ("03/01/2025 10:00:00 " + PACKET).getBytes(UTF_8);
        assertThat(read(log, LogOptions.NONE))
                .singleElement()
                .asString()
                .startsWith("ambiguous-date")
                .contains("dateOrder");
        assertThat(read(log, new LogOptions(null, LogOptions.DateOrder.MDY, null, null)))
                .containsExactly(TIMED);
    }

    @Test
    void timeWithoutAZoneIsInTheGivenOne() throws IOException {
        assertThat(read(
                        ("2025-03-01 12:00:00 " + PACKET).getBytes(UTF_8),
                        new LogOptions(ZoneId.of("Europe/Helsinki"), null, null, null)))
                .containsExactly(TIMED);
    }

    @Test
    void badLinesGetTheirOwnErrorsAndTheRestGoOn() throws IOException {
        String longest = PACKET + "x".repeat(4096 - PACKET.length());
        String log = String.join(
                "\n",
                longest,
                longest + "x",
                "",
                "hello",
                "2025-02-30T10:00:00Z " + PACKET,
                PACKET + "x".repeat(1 << 20),
                PACKET);
        assertThat(entries(new ByteArrayInputStream(log.getBytes(UTF_8)), LogOptions.NONE))
                .map(entry -> entry.line() + " "
                        + (entry.error() == null ? "ok" : entry.error().code()))
                .containsExactly("1 ok", "2 line-too-long", "4 no-packet", "5 invalid-time", "6 line-too-long", "7 ok");
    }

    @Test
    void noBytesMakeTheReaderThrow() throws IOException {
        Random random = new Random(1);
        List<String> shapes = Stream.concat(timedShapes(), untimedShapes()).toList();
        for (int round = 0; round < 5000; round++) {
            byte[] file = (shapes.get(random.nextInt(shapes.size())) + "\n" + shapes.get(random.nextInt(shapes.size())))
                    .getBytes(UTF_8);
            random.ints(4, 0, file.length)
                    .forEach(at -> file[at] =
                            random.nextBoolean() ? file[random.nextInt(file.length)] : (byte) random.nextInt());
            LogFuzzer.fuzzerTestOneInput(file);
        }
    }

    private static List<String> read(byte[] log, LogOptions options) throws IOException {
        return entries(new ByteArrayInputStream(log), options).stream()
                .map(entry -> entry.error() != null
                        ? entry.error().code() + ": " + entry.error().message()
                        : entry.receivedAt() + " " + RawText.of(entry.packet()))
                .toList();
    }

    private static List<LogEntry> entries(InputStream log, LogOptions options) throws IOException {
        return PacketSource.of(LogEncodings.gunzipped(log), options).next(100, 1 << 20);
    }
}

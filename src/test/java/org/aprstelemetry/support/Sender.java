package org.aprstelemetry.support;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.aprstelemetry.codec.Header;
import org.aprstelemetry.codec.PacketEncoder;
import org.aprstelemetry.codec.Position;
import org.aprstelemetry.codec.PositionReport;
import org.aprstelemetry.codec.RawText;
import org.aprstelemetry.codec.Telemetry;
import org.aprstelemetry.codec.TelemetryEncoder;

/** Writes the log lines of a station. Times are seconds after {@link #START}. */
public record Sender(String name) {
    public static final Instant START = Instant.parse("2025-03-01T10:00:00Z");

    public static String time(long seconds) {
        return START.plusSeconds(seconds).toString();
    }

    public String path(String rest) {
        return "/stations/" + Api.encoded(name) + rest;
    }

    public String packet(String information) {
        return name + ">APZ001:" + information;
    }

    public String line(long seconds, String information) {
        return time(seconds) + " " + packet(information);
    }

    public String definition(long seconds, String text) {
        return line(seconds, ":%-9s:%s".formatted(name, text));
    }

    /** A sample from a fixed place. */
    public String sample(long seconds, int sequence, int... raw) {
        return line(seconds, position(45.5, 12.25) + block(sequence, raw));
    }

    /** A sample a minute, whose one value is its number. */
    public List<String> steady(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> sample(60L * i, i % 8192, i % 8281))
                .toList();
    }

    public static String position(double latitude, double longitude) {
        PositionReport report = new PositionReport(
                Position.Format.UNCOMPRESSED,
                latitude,
                longitude,
                "/O",
                null,
                null,
                null,
                0,
                null,
                null,
                false,
                null,
                false);
        return RawText.of(PacketEncoder.position(new Header("N0CALL", "APZ001", ""), report, "", null))
                .replaceFirst(".*?:", "");
    }

    public static String block(int sequence, int... raw) {
        return TelemetryEncoder.block(new Telemetry(
                Telemetry.Format.BASE91,
                sequence,
                IntStream.of(raw).mapToObj(BigDecimal::valueOf).toList(),
                null));
    }
}

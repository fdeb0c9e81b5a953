package org.aprstelemetry.codec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes whole packets in TNC2 form. A comment is rejected if decoding the packet would give different content. */
public final class PacketEncoder {

    /** The most that APRS allows in the text of a message. */
    public static final int LONGEST_MESSAGE = 67;

    private static final int LONGEST_INFORMATION = 256;
    private static final int LONGEST_PATH = 8;

    private PacketEncoder() {}

    /** A position packet. In Mic-E the latitude takes the place of the header's destination. */
    public static byte[] position(Header header, PositionReport report, String comment, @Nullable Telemetry telemetry) {
        DegreesAndMinutes latitude = DegreesAndMinutes.of(report.latitude(), report.dao(), report.ambiguity());
        DegreesAndMinutes longitude = DegreesAndMinutes.of(report.longitude(), report.dao(), report.ambiguity());
        Header addressed = header;
        String start;
        if (report.format() == Position.Format.MIC_E) {
            longitude = MicEWriter.clampLongitude(longitude, report.dao());
            addressed = new Header(
                    header.source(), MicEWriter.destination(latitude, longitude, report.ambiguity()), header.via());
            start = MicEWriter.information(report, longitude);
        } else {
            String coordinates = report.format() == Position.Format.COMPRESSED
                    ? CompressedPosition.write(report)
                    : UncompressedPosition.write(latitude, longitude, report.symbol(), report.ambiguity());
            String extensions = extensions(report);
            start = dataType(report)
                    + coordinates
                    + extensions
                    + (extensions.isEmpty() || extensions.endsWith("/") || comment.isEmpty() ? "" : " ");
        }
        String dao = report.format() == Position.Format.COMPRESSED
                ? DaoExtension.DATUM_ONLY
                : DaoExtension.write(latitude, longitude);
        String end = (telemetry == null ? "" : TelemetryEncoder.block(telemetry))
                + (report.dao() ? dao : "")
                + requireNonNullElse(report.typeCode(), "");
        return withComment(addressed, start, comment, end);
    }

    /** A {@code T#} report. */
    public static byte[] classic(Header header, Telemetry telemetry, String comment) {
        return withComment(header, TelemetryEncoder.report(telemetry) + (comment.isEmpty() ? "" : " "), comment, "");
    }

    /** A definition message for {@code station}. */
    public static byte[] definition(Header header, String station, Definition definition) {
        String text = definition.text();
        if (text.getBytes(UTF_8).length > LONGEST_MESSAGE) {
            throw new InvalidFieldException(
                    "The " + definition.kind() + ". message", text, "at most " + LONGEST_MESSAGE + " characters");
        }
        return packet(header, String.format(Locale.ROOT, ":%-9s:%s", station, text));
    }

    /** Builds a header, or throws an {@link InvalidFieldException} that names the invalid address. */
    public static Header header(String source, String destination, List<String> path) {
        if (path.size() > LONGEST_PATH) {
            throw new InvalidFieldException("path", path, "at most " + LONGEST_PATH + " addresses");
        }
        for (int i = 0; i < path.size(); i++) {
            String hop = path.get(i);
            callsign("path[" + i + "]", hop != null && hop.endsWith("*") ? hop.substring(0, hop.length() - 1) : hop);
        }
        return new Header(callsign("source", source), callsign("destination", destination), String.join(",", path));
    }

    /** Returns the callsign if it is valid, or throws an {@link InvalidFieldException} that names {@code field}. */
    public static String callsign(String field, @Nullable String callsign) {
        if (callsign == null
                || callsign.isEmpty()
                || callsign.length() > HeaderParser.LONGEST_NAME
                || !callsign.chars().allMatch(HeaderParser::isCallsignCharacter)) {
            throw new InvalidFieldException(field, callsign, "1 to 9 letters, digits or hyphens, such as N0CALL-11");
        }
        return callsign;
    }

    private static String dataType(PositionReport report) {
        PacketTime timestamp = report.timestamp();
        if (timestamp == null) {
            return report.messaging() ? "=" : "!";
        }
        return (report.messaging() ? "@" : "/") + timestamp;
    }

    private static String extensions(PositionReport report) {
        Double metres = report.altitudeM();
        String altitude = metres == null
                ? ""
                : String.format(Locale.ROOT, "/A=%06d", Math.round(metres / UnitConversions.M_PER_FOOT));
        String phg = report.phg();
        if (phg != null) {
            return "PHG" + phg + (phg.length() > 4 && altitude.isEmpty() ? "/" : altitude);
        }
        if (report.format() == Position.Format.COMPRESSED
                || (report.courseDeg() == null && report.speedKmh() == null)) {
            return altitude;
        }
        if (report.symbol().equals(DataExtension.AREA_SYMBOL)) {
            throw new InvalidFieldException(
                    "position.symbol",
                    report.symbol(),
                    "another with a course or speed, since an area has its size there");
        }
        String knots = report.speedKmh() == null ? "..." : String.format(Locale.ROOT, "%03d", report.writtenKnots());
        return String.format(Locale.ROOT, "%03d/%s%s", report.writtenCourse(), knots, altitude);
    }

    private static byte[] withComment(Header header, String start, String comment, String end) {
        if (comment.chars().anyMatch(Character::isISOControl)) {
            throw new InvalidFieldException("comment", comment, "one line with no control characters");
        }
        int room = LONGEST_INFORMATION - start.length() - end.length();
        if (comment.getBytes(UTF_8).length > room) {
            throw new InvalidFieldException("comment", comment, "at most " + room + " bytes, to fit an AX.25 frame");
        }
        byte[] packet = packet(header, start + comment + end);
        Packet read = PacketDecoder.UNLIMITED.decode(packet);
        Packet bare = PacketDecoder.UNLIMITED.decode(packet(header, start + end));
        if (!comment.equals(requireNonNullElse(read.comment(), ""))
                || !Objects.equals(read.position(), bare.position())
                || !Objects.equals(read.telemetry(), bare.telemetry())) {
            throw new InvalidFieldException(
                    "comment",
                    comment,
                    "text that a receiver reads back unchanged: no space at either end, and nothing that looks like telemetry, an altitude, a DAO, a data extension or a type code");
        }
        return packet;
    }

    private static byte[] packet(Header header, String information) {
        return (header + ":" + information).getBytes(UTF_8);
    }
}

package org.aprstelemetry.codec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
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

    private static final DateTimeFormatter MONTH_TO_MINUTE =
            DateTimeFormatter.ofPattern("MMddHHmm", Locale.ROOT).withZone(ZoneOffset.UTC);

    private PacketEncoder() {}

    /** A position packet. In Mic-E the latitude takes the place of the header's destination. */
    public static byte[] position(Header header, PositionReport report, String comment, @Nullable Telemetry telemetry) {
        return position(header, report, null, comment, telemetry);
    }

    /** A position packet that may have a weather report, for which it needs the symbol code {@code _}. */
    public static byte[] position(
            Header header,
            PositionReport report,
            @Nullable Weather weather,
            String comment,
            @Nullable Telemetry telemetry) {
        if (report.format() != Position.Format.MIC_E) {
            return placed(header, dataType(report), report, weather, comment, telemetry);
        }
        if (weather != null) {
            throw new InvalidFieldException(
                    "position.format", report.format(), "uncompressed or compressed with weather");
        }
        DegreesAndMinutes latitude = DegreesAndMinutes.of(report.latitude(), report.dao(), report.ambiguity());
        DegreesAndMinutes longitude = MicEWriter.clampLongitude(
                DegreesAndMinutes.of(report.longitude(), report.dao(), report.ambiguity()), report.dao());
        return withComment(
                new Header(
                        header.source(), MicEWriter.destination(latitude, longitude, report.ambiguity()), header.via()),
                MicEWriter.information(report, longitude),
                comment,
                block(telemetry)
                        + (report.dao() ? DaoExtension.write(latitude, longitude) : "")
                        + requireNonNullElse(report.typeCode(), ""));
    }

    /** An object: a position that is reported under another name. The report must have a timestamp. */
    public static byte[] object(
            Header header,
            String name,
            boolean killed,
            PositionReport report,
            @Nullable Weather weather,
            String comment,
            @Nullable Telemetry telemetry) {
        if (name.isBlank()
                || name.length() > HeaderParser.LONGEST_NAME
                || !name.equals(name.strip())
                || !name.chars().allMatch(c -> c == ' ' || Ascii.isVisible(c))) {
            throw new InvalidFieldException(
                    "object.name", name, "1 to 9 ASCII characters, with no space at either end");
        }
        if (report.format() == Position.Format.MIC_E) {
            throw new InvalidFieldException(
                    "position.format", report.format(), "uncompressed or compressed in an object");
        }
        if (report.messaging()) {
            throw new InvalidFieldException("position.messaging", true, "left out in an object, which cannot tell it");
        }
        PacketTime timestamp = InvalidFieldException.require("timestamp", report.timestamp(), "given for an object");
        return placed(
                header,
                ";" + HeaderParser.padded(name) + (killed ? "_" : "*") + timestamp,
                report,
                weather,
                comment,
                telemetry);
    }

    /** A weather report without a position, which has the month, day, hour and minute of its time. */
    public static byte[] weather(Header header, Instant time, Weather weather, String comment) {
        String start = "_" + MONTH_TO_MINUTE.format(time) + "c" + WeatherWriter.direction(weather) + "s"
                + WeatherWriter.speed(weather);
        return withComment(header, start + WeatherWriter.fields(weather) + (comment.isEmpty() ? "" : " "), comment, "");
    }

    /** A status. Its timestamp can only be DDHHMMz. */
    public static byte[] status(Header header, @Nullable PacketTime timestamp, String text) {
        if (timestamp != null && timestamp.form() != 'z') {
            throw new InvalidFieldException("timestamp", timestamp, "DDHHMMz in a status");
        }
        String information = ">" + Objects.toString(timestamp, "") + text;
        byte[] packet = packet(header, information);
        Packet read = PacketDecoder.UNLIMITED.decode(packet);
        if (text.chars().anyMatch(Character::isISOControl)
                || information.getBytes(UTF_8).length > LONGEST_INFORMATION
                || !text.equals(read.status())
                || !Objects.equals(timestamp, read.timestamp())) {
            throw new InvalidFieldException(
                    "status",
                    text,
                    "one line that fits an AX.25 frame, with no space at either end and no timestamp in front");
        }
        return packet;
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
        return packet(header, ":" + HeaderParser.padded(station) + ":" + text);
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

    /** Writes a position that is not Mic-E, and all that follows it, after {@code start}. */
    private static byte[] placed(
            Header header,
            String start,
            PositionReport report,
            @Nullable Weather weather,
            String comment,
            @Nullable Telemetry telemetry) {
        DegreesAndMinutes latitude = DegreesAndMinutes.of(report.latitude(), report.dao(), report.ambiguity());
        DegreesAndMinutes longitude = DegreesAndMinutes.of(report.longitude(), report.dao(), report.ambiguity());
        boolean compressed = report.format() == Position.Format.COMPRESSED;
        String extensions = (weather == null ? "" : weatherAfterPosition(report, weather)) + extensions(report);
        String coordinates = !compressed
                ? UncompressedPosition.write(latitude, longitude, report.symbol(), report.ambiguity())
                : weather == null
                        ? CompressedPosition.write(report, report.courseDeg(), report.speedKmh())
                        : CompressedPosition.write(report, weather.windDirectionDeg(), weather.windSpeedKmh());
        String dao = compressed ? DaoExtension.DATUM_ONLY : DaoExtension.write(latitude, longitude);
        return withComment(
                header,
                start
                        + coordinates
                        + extensions
                        + (extensions.isEmpty() || extensions.endsWith("/") || comment.isEmpty() ? "" : " "),
                comment,
                block(telemetry) + (report.dao() ? dao : ""));
    }

    private static String weatherAfterPosition(PositionReport report, Weather weather) {
        if (report.symbol().charAt(1) != '_') {
            throw new InvalidFieldException(
                    "position.symbol", report.symbol(), "one with the code _, such as /_, with weather");
        }
        if (report.phg() != null) {
            throw new InvalidFieldException(
                    "position.phg", report.phg(), "left out with weather, since the wind takes its place");
        }
        String wind = WeatherWriter.direction(weather) + "/" + WeatherWriter.speed(weather);
        if (report.format() != Position.Format.COMPRESSED) {
            return wind + WeatherWriter.fields(weather);
        }
        if ((weather.windDirectionDeg() == null) != (weather.windSpeedKmh() == null)) {
            throw new InvalidFieldException(
                    weather.windSpeedKmh() == null ? "weather.windSpeedKmh" : "weather.windDirectionDeg",
                    null,
                    "given in the compressed format, which has the wind's direction and speed together or not at all");
        }
        return WeatherWriter.fields(weather);
    }

    private static String block(@Nullable Telemetry telemetry) {
        return telemetry == null ? "" : TelemetryEncoder.block(telemetry);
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
                || !Objects.equals(read.weather(), bare.weather())
                || !Objects.equals(read.telemetry(), bare.telemetry())) {
            throw new InvalidFieldException(
                    "comment",
                    comment,
                    "text that a receiver reads back unchanged: no space at either end, and nothing that looks like telemetry, weather, an altitude, a DAO, a data extension or a type code");
        }
        return packet;
    }

    private static byte[] packet(Header header, String information) {
        return (header + ":" + information).getBytes(UTF_8);
    }
}

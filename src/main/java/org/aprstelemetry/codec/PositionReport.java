package org.aprstelemetry.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.jspecify.annotations.Nullable;

/**
 * A position to be encoded. The constructor refuses what the chosen format cannot carry.
 *
 * @param ambiguity how many trailing digits to withhold, 0 to 4
 * @param dao whether to add a {@code !DAO!} for a precision of about 0.2 m
 * @param typeCode the Mic-E type code to end the packet with
 * @param messaging whether the station can receive messages
 */
public record PositionReport(
        Position.Format format,
        double latitude,
        double longitude,
        String symbol,
        @Nullable Integer courseDeg,
        @Nullable Double speedKmh,
        @Nullable Double altitudeM,
        int ambiguity,
        @Nullable String phg,
        @Nullable PacketTime timestamp,
        boolean dao,
        @Nullable String typeCode,
        boolean messaging) {

    public PositionReport {
        boolean micE = format == Position.Format.MIC_E;
        boolean compressed = format == Position.Format.COMPRESSED;
        boolean moving = courseDeg != null || speedKmh != null;
        check(format != Position.Format.NMEA, "format", format, "uncompressed, compressed or mic-e");
        checkRange("latitude", latitude, -90, 90);
        checkRange("longitude", longitude, -180, 180);
        checkRange("courseDeg", courseDeg, 0, 360);
        checkRange("speedKmh", speedKmh, 0, micE ? 1480 : 1850);
        checkRange("altitudeM", altitudeM, -10_000, 300_000);
        checkRange("ambiguity", ambiguity, 0, PositionAmbiguity.MAX_DIGITS);
        check(
                symbol.length() == 2
                        && SymbolCodes.of(symbol.charAt(0), symbol.charAt(1)) != null
                        && "|~".indexOf(symbol.charAt(1)) < 0,
                "symbol",
                symbol,
                "a table (/, \\, a capital or a digit) and a symbol code other than | and ~, such as /O");
        check(
                micE || !moving || symbol.charAt(1) != '_',
                "symbol",
                symbol,
                "another, since a weather station's course and speed are read as wind");
        boolean precise = compressed || dao;
        check(ambiguity == 0 || !precise, "ambiguity", ambiguity, "0 in the compressed format and with a DAO");
        if (compressed && moving) {
            check(courseDeg != null, "courseDeg", null, "given with speedKmh in the compressed format");
            check(speedKmh != null, "speedKmh", null, "given with courseDeg in the compressed format");
        }
        check(
                phg == null || isPhg(phg),
                "phg",
                phg,
                "four digits for power, height, gain and directivity, and perhaps a fifth for the rate");
        check(
                phg == null || (!micE && !compressed && !moving),
                "phg",
                phg,
                "left out unless the format is uncompressed, with no course or speed");
        check(timestamp == null || !micE, "timestamp", timestamp, "left out in the Mic-E format, which has none");
        check(typeCode == null || micE, "typeCode", typeCode, "left out unless the format is mic-e");
    }

    /** The course to encode. North is written as 360, because 0 means that the course is unknown. */
    int writtenCourse() {
        return courseDeg == null ? 0 : courseDeg == 0 ? 360 : courseDeg;
    }

    int writtenKnots() {
        return speedKmh == null ? 0 : (int) Math.round(speedKmh / UnitConversions.KMH_PER_KNOT);
    }

    private static boolean isPhg(String phg) {
        byte[] bytes = phg.getBytes(UTF_8);
        boolean rated = bytes.length == 5 && (Ascii.isDigit(bytes[4]) || Ascii.isUpper(bytes[4]));
        return (bytes.length == 4 || rated) && DataExtension.isPhg(bytes, 0);
    }

    private static void checkRange(String field, @Nullable Number value, int min, int max) {
        boolean inRange = value == null || (value.doubleValue() >= min && value.doubleValue() <= max);
        check(inRange, field, value, "from " + min + " to " + max);
    }

    private static void check(boolean holds, String field, @Nullable Object value, String allowed) {
        if (!holds) {
            throw new InvalidFieldException("position." + field, value, allowed);
        }
    }
}

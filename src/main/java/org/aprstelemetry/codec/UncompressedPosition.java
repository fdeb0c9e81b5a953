package org.aprstelemetry.codec;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The plain format, {@code 4530.00N/01215.00E>}. */
final class UncompressedPosition {

    static final int LENGTH = 19;

    /** The offsets of the four digits within {@code MM.hh}. */
    private static final int[] MINUTE_DIGITS = {0, 1, 3, 4};

    private UncompressedPosition() {}

    /** Stores the position in the builder and returns null, or returns the error. */
    static @Nullable Notice read(PacketBuilder builder, int at) {
        byte[] bytes = builder.bytes;
        if (builder.end - at < LENGTH) {
            return DecoderErrors.SHORT_POSITION;
        }
        int ambiguity = 0;
        while (ambiguity < PositionAmbiguity.MAX_DIGITS && bytes[at + 2 + MINUTE_DIGITS[3 - ambiguity]] == ' ') {
            ambiguity++;
        }
        double latitude = degrees(bytes, at, 2, ambiguity, 90);
        int northSouth = bytes[at + 7] | 0x20;
        double longitude = degrees(bytes, at + 9, 3, ambiguity, 180);
        // Some trackers without a fix send no hemisphere. Their packets are accepted for the sake of the telemetry.
        boolean noFix = latitude == 0 && longitude == 0;
        if (latitude < 0 || (northSouth != 'n' && northSouth != 's' && !noFix)) {
            return DecoderErrors.BAD_LATITUDE;
        }
        int eastWest = bytes[at + 17] | 0x20;
        if (longitude < 0 || (eastWest != 'e' && eastWest != 'w' && !noFix)) {
            return DecoderErrors.BAD_LONGITUDE;
        }
        String symbol = SymbolCodes.of(bytes[at + 8], bytes[at + 18]);
        if (symbol == null) {
            return DecoderErrors.BAD_SYMBOL;
        }
        builder.format = Position.Format.UNCOMPRESSED;
        builder.latitude = latitude;
        builder.longitude = longitude;
        builder.south = northSouth == 's';
        builder.west = eastWest == 'w';
        builder.ambiguity = ambiguity;
        builder.symbol = symbol;
        if (!noFix) {
            warnOfForm(builder, at);
        }
        return null;
    }

    private static void warnOfForm(PacketBuilder builder, int at) {
        byte[] bytes = builder.bytes;
        if (Ascii.isLower(bytes[at + 7]) || Ascii.isLower(bytes[at + 17])) {
            builder.warn(
                    DecoderWarnings.LOWER_CASE_HEMISPHERE,
                    at,
                    at + LENGTH - 1,
                    builder.text(at, at + LENGTH - 1).toUpperCase(Locale.ROOT));
        }
        if (bytes[at + 2] == '6' || bytes[at + 12] == '6') {
            builder.warn(
                    DecoderWarnings.SIXTY_MINUTES,
                    at,
                    at + LENGTH - 1,
                    carried(builder, at, 2)
                            + builder.text(at + 4, at + 9)
                            + carried(builder, at + 9, 3)
                            + builder.text(at + 14, at + LENGTH - 1));
        }
    }

    /** The degrees and whole minutes, with 60 minutes carried into the degrees. */
    private static String carried(PacketBuilder builder, int at, int width) {
        int written = Ascii.number(builder.bytes, at, width + 2);
        return written % 100 == 60
                ? Integer.toString(100_040 + written).substring(4 - width)
                : builder.text(at, at + width + 2);
    }

    /** The angle, or -1 if invalid. The latitude's ambiguity also applies to a longitude that shows all its digits. */
    private static double degrees(byte[] bytes, int at, int width, int ambiguity, int most) {
        int degrees = Ascii.number(bytes, at, width);
        int hundredths = 0;
        for (int i = 0; i < MINUTE_DIGITS.length; i++) {
            int c = bytes[at + width + MINUTE_DIGITS[i]];
            boolean withheld = i >= MINUTE_DIGITS.length - ambiguity;
            if (!Ascii.isDigit(c) && !(withheld && c == ' ')) {
                return -1;
            }
            hundredths = hundredths * 10 + (withheld ? 0 : c - '0');
        }
        // Trackers that round 59.996 minutes up send 60.00, which is plainly the next degree.
        boolean valid = degrees >= 0
                && bytes[at + width + 2] == '.'
                && hundredths <= PositionAmbiguity.HUNDREDTHS_PER_DEGREE
                && degrees * PositionAmbiguity.HUNDREDTHS_PER_DEGREE + hundredths
                        <= most * PositionAmbiguity.HUNDREDTHS_PER_DEGREE;
        return valid ? PositionAmbiguity.centre(degrees, hundredths, ambiguity) : -1;
    }

    static String write(DegreesAndMinutes latitude, DegreesAndMinutes longitude, String symbol, int ambiguity) {
        return digits(latitude, 2, ambiguity)
                + (latitude.negative() ? 'S' : 'N')
                + symbol.charAt(0)
                + digits(longitude, 3, ambiguity)
                + (longitude.negative() ? 'W' : 'E')
                + symbol.charAt(1);
    }

    private static String digits(DegreesAndMinutes angle, int width, int ambiguity) {
        StringBuilder text = new StringBuilder(
                String.format(Locale.ROOT, "%03d%02d.%02d", angle.degrees(), angle.minutes(), angle.hundredths()));
        for (int i = 0; i < ambiguity; i++) {
            text.setCharAt(3 + MINUTE_DIGITS[3 - i], ' ');
        }
        return text.substring(3 - width);
    }
}

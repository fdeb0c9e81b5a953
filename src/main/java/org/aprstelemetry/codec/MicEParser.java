package org.aprstelemetry.codec;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** Reads Mic-E, which keeps the latitude in the destination and the rest in eight bytes of the information field. */
final class MicEParser {

    static final int LENGTH = 8;
    static final int BIAS = 28;
    static final int ALTITUDE_DATUM_M = 10_000;

    static final int ALTITUDE_LENGTH = 4;
    private static final int WITHHELD = 10;

    /** Indexed by the three message bits, of which the first is the most significant. */
    private static final String[] MESSAGES = {
        "emergency", "priority", "special", "committed", "returning", "in-service", "en-route", "off-duty"
    };

    private MicEParser() {}

    static void read(PacketBuilder builder, int at) {
        builder.type = PacketType.POSITION;
        int length = hasCollapsedSpaces(builder, at) ? LENGTH - 1 : LENGTH;
        if (builder.end - at < length) {
            builder.fail(DecoderErrors.SHORT_POSITION);
            return;
        }
        Notice error = readPosition(builder, requireNonNull(builder.header).destination(), at, length);
        builder.mark("position", at, at + length);

        int text = MicETelemetry.read(builder, at + length);
        if (builder.telemetry != null) {
            builder.readComment(text);
        } else {
            readText(builder, text);
        }
        if (error != null && builder.telemetry != null && builder.telemetry.format() == Telemetry.Format.BASE91) {
            builder.warn(DecoderWarnings.NO_POSITION, at, at + length);
        } else if (error != null) {
            builder.fail(error);
        }
    }

    private static void readText(PacketBuilder builder, int from) {
        byte[] bytes = builder.bytes;
        int text = from;
        boolean prefixed = text < builder.end
                && !isAltitude(builder, text)
                && (MicETypeCode.isPrefix(bytes[text]) || isAltitude(builder, text + 1));
        int radio = prefixed ? bytes[text++] : 0;
        builder.mark("type-code", from, text);

        if (isAltitude(builder, text)) {
            builder.mark("altitude", text, text + ALTITUDE_LENGTH);
            int comment = text + ALTITUDE_LENGTH;
            CommentParser.read(builder, comment, MicETypeCode.read(builder, radio, comment), false);
            // The radio itself wrote this altitude, so it overrides an /A= in the comment.
            builder.altitudeM = Base91.read(bytes, text, 3) - ALTITUDE_DATUM_M;
        } else {
            if (prefixed
                    && text + ALTITUDE_LENGTH <= builder.end
                    && bytes[text] < 0
                    && bytes[text + 3] == '}'
                    && Base91.areDigits(bytes, text + 1, text + 3)) {
                builder.warn(DecoderWarnings.BAD_MIC_E_ALTITUDE, text, text + ALTITUDE_LENGTH);
            }
            CommentParser.readMicE(builder, text, MicETypeCode.read(builder, radio, text));
        }
    }

    /** Some gateways collapse two spaces into one, and a stationary station sends two in its speed and course. */
    private static boolean hasCollapsedSpaces(PacketBuilder builder, int at) {
        byte[] bytes = builder.bytes;
        return builder.end - at >= LENGTH - 1
                && bytes[at + 4] == ' '
                && SymbolCodes.of(bytes[at + 6], bytes[at + 5]) != null
                && (builder.end - at < LENGTH || SymbolCodes.of(bytes[at + 7], bytes[at + 6]) == null);
    }

    static boolean isAltitude(PacketBuilder builder, int at) {
        return at + ALTITUDE_LENGTH <= builder.end
                && builder.bytes[at + 3] == '}'
                && Base91.read(builder.bytes, at, 3) >= 0;
    }

    private static @Nullable Notice readPosition(PacketBuilder builder, String destination, int at, int length) {
        byte[] bytes = builder.bytes;
        if (!readLatitude(builder, destination)) {
            return DecoderErrors.BAD_MIC_E_LATITUDE;
        }
        int degrees = bytes[at] - BIAS;
        int minutes = bytes[at + 1] - BIAS;
        int hundredths = bytes[at + 2] - BIAS;
        if (degrees < 10 || minutes < 10 || minutes > 69 || hundredths < 0) {
            return DecoderErrors.BAD_MIC_E_LONGITUDE;
        }
        String symbol = SymbolCodes.of(bytes[at + length - 1], bytes[at + length - 2]);
        if (symbol == null) {
            return DecoderErrors.BAD_SYMBOL;
        }
        if (destination.charAt(4) >= 'P') {
            // The +100 flag is also set for 0 to 9 and 100 to 109 degrees, which are shifted to be printable.
            degrees += degrees >= 90 ? -90 : degrees >= 80 ? 20 : 100;
        }
        builder.format = Position.Format.MIC_E;
        builder.longitude = PositionAmbiguity.centre(degrees, minutes % 60 * 100 + hundredths, builder.ambiguity);
        builder.west = destination.charAt(5) >= 'P';
        builder.symbol = symbol;
        if (length == LENGTH) {
            readMovement(builder, at + 3);
        } else {
            builder.warn(DecoderWarnings.MIC_E_COLLAPSED, at + 3, at + 5);
        }
        return null;
    }

    private static boolean readLatitude(PacketBuilder builder, String destination) {
        if (destination.length() < 6 || (destination.length() > 6 && destination.charAt(6) != '-')) {
            return false;
        }
        int digits = 0;
        int ambiguity = 0;
        int message = 0;
        boolean custom = false;
        for (int i = 0; i < 6; i++) {
            char c = destination.charAt(i);
            int digit = digit(c);
            boolean customBit = c >= 'A' && c <= 'K';
            if (digit < 0 || (customBit && i >= 3) || (digit != WITHHELD && ambiguity > 0)) {
                return false;
            }
            ambiguity += digit == WITHHELD ? 1 : 0;
            digits = digits * 10 + digit % WITHHELD;
            custom |= customBit;
            message = i < 3 ? message * 2 + (customBit || c >= 'P' ? 1 : 0) : message;
        }
        if (ambiguity > PositionAmbiguity.MAX_DIGITS
                || digits % 10_000 > PositionAmbiguity.HUNDREDTHS_PER_DEGREE
                || digits > 900_000) {
            return false;
        }
        builder.latitude = PositionAmbiguity.centre(digits / 10_000, digits % 10_000, ambiguity);
        builder.south = destination.charAt(3) < 'P';
        builder.ambiguity = ambiguity;
        builder.micEMessage = custom ? "custom-" + (7 - message) : MESSAGES[message];
        return true;
    }

    private static int digit(char c) {
        if (c == 'K' || c == 'L' || c == 'Z') {
            return WITHHELD;
        }
        if (c >= 'A' && c <= 'J') {
            return c - 'A';
        }
        if (c >= 'P' && c <= 'Y') {
            return c - 'P';
        }
        return Ascii.isDigit(c) ? c - '0' : -1;
    }

    private static void readMovement(PacketBuilder builder, int at) {
        int sp = builder.bytes[at] - BIAS;
        int dc = builder.bytes[at + 1] - BIAS;
        int se = builder.bytes[at + 2] - BIAS;
        if (sp >= 0 && dc >= 0 && se >= 0) {
            int course = dc % 10 * 100 + se;
            builder.knots = (sp * 10 + dc / 10) % 800;
            builder.course = course >= 400 ? course - 400 : course;
            if (builder.course > 360) {
                builder.warn(DecoderWarnings.BAD_COURSE, at + 1, at + 3);
            }
        }
    }
}

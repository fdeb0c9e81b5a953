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

    /** By the three message bits, the first one highest. */
    private static final String[] MESSAGES = {
        "emergency", "priority", "special", "committed", "returning", "in-service", "en-route", "off-duty"
    };

    private MicEParser() {}

    static void read(PacketBuilder draft, int at) {
        draft.type = PacketType.POSITION;
        int length = hasCollapsedSpaces(draft, at) ? LENGTH - 1 : LENGTH;
        if (draft.end - at < length) {
            draft.fail(DecoderNotices.SHORT_POSITION);
            return;
        }
        Notice fault = readPosition(draft, requireNonNull(draft.header).destination(), at, length);
        draft.mark("position", at, at + length);

        int text = MicETelemetry.read(draft, at + length);
        if (draft.telemetry != null) {
            draft.readComment(text);
        } else {
            readText(draft, text);
        }
        if (fault != null && draft.telemetry != null && draft.telemetry.format() == Telemetry.Format.BASE91) {
            draft.warn(DecoderNotices.NO_POSITION);
        } else if (fault != null) {
            draft.fail(fault);
        }
    }

    private static void readText(PacketBuilder draft, int from) {
        byte[] bytes = draft.bytes;
        int text = from;
        boolean prefixed = text < draft.end
                && !isAltitude(draft, text)
                && (MicETypeCode.isPrefix(bytes[text]) || isAltitude(draft, text + 1));
        int radio = prefixed ? bytes[text++] : 0;
        draft.mark("type-code", from, text);

        if (isAltitude(draft, text)) {
            draft.mark("altitude", text, text + ALTITUDE_LENGTH);
            int comment = text + ALTITUDE_LENGTH;
            CommentParser.read(draft, comment, MicETypeCode.read(draft, radio, comment), false);
            // This one is the radio's own, so it wins over an /A= in the comment.
            draft.altitudeM = Base91.read(bytes, text, 3) - ALTITUDE_DATUM_M;
        } else {
            CommentParser.readMicE(draft, text, MicETypeCode.read(draft, radio, text));
        }
    }

    /** Some gateways turn two spaces into one, and a station at rest has two in its speed and course. */
    private static boolean hasCollapsedSpaces(PacketBuilder draft, int at) {
        byte[] bytes = draft.bytes;
        return draft.end - at >= LENGTH - 1
                && bytes[at + 4] == ' '
                && SymbolCodes.of(bytes[at + 6], bytes[at + 5]) != null
                && (draft.end - at < LENGTH || SymbolCodes.of(bytes[at + 7], bytes[at + 6]) == null);
    }

    static boolean isAltitude(PacketBuilder draft, int at) {
        return at + ALTITUDE_LENGTH <= draft.end && draft.bytes[at + 3] == '}' && Base91.read(draft.bytes, at, 3) >= 0;
    }

    private static @Nullable Notice readPosition(PacketBuilder draft, String destination, int at, int length) {
        byte[] bytes = draft.bytes;
        if (!readLatitude(draft, destination)) {
            return DecoderNotices.BAD_MIC_E_LATITUDE;
        }
        int degrees = bytes[at] - BIAS;
        int minutes = bytes[at + 1] - BIAS;
        int hundredths = bytes[at + 2] - BIAS;
        if (degrees < 10 || minutes < 10 || minutes > 69 || hundredths < 0) {
            return DecoderNotices.BAD_MIC_E_LONGITUDE;
        }
        String symbol = SymbolCodes.of(bytes[at + length - 1], bytes[at + length - 2]);
        if (symbol == null) {
            return DecoderNotices.BAD_SYMBOL;
        }
        if (destination.charAt(4) >= 'P') {
            // The offset also carries 0 to 9 and 100 to 109 degrees, which would otherwise be control bytes.
            degrees += degrees >= 90 ? -90 : degrees >= 80 ? 20 : 100;
        }
        draft.format = Position.Format.MIC_E;
        draft.longitude = PositionAmbiguity.centre(degrees, minutes % 60 * 100 + hundredths, draft.ambiguity);
        draft.west = destination.charAt(5) >= 'P';
        draft.symbol = symbol;
        if (length == LENGTH) {
            readMovement(draft, bytes[at + 3] - BIAS, bytes[at + 4] - BIAS, bytes[at + 5] - BIAS);
        } else {
            draft.warn(DecoderNotices.MIC_E_COLLAPSED);
        }
        return null;
    }

    private static boolean readLatitude(PacketBuilder draft, String destination) {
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
        if (ambiguity > PositionAmbiguity.MOST
                || digits % 10_000 > PositionAmbiguity.HUNDREDTHS_PER_DEGREE
                || digits > 900_000) {
            return false;
        }
        draft.latitude = PositionAmbiguity.centre(digits / 10_000, digits % 10_000, ambiguity);
        draft.south = destination.charAt(3) < 'P';
        draft.ambiguity = ambiguity;
        draft.micEMessage = custom ? "custom-" + (7 - message) : MESSAGES[message];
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

    private static void readMovement(PacketBuilder draft, int sp, int dc, int se) {
        if (sp >= 0 && dc >= 0 && se >= 0) {
            int course = dc % 10 * 100 + se;
            draft.knots = (sp * 10 + dc / 10) % 800;
            draft.course = course >= 400 ? course - 400 : course;
        }
    }
}

package org.aprstelemetry.codec;

/** Reads {@code SOURCE>DESTINATION,PATH:}. Gateways write odd things into paths, so only the source is strict. */
final class HeaderParser {

    static final int LONGEST_NAME = 9;

    private HeaderParser() {}

    static boolean isCallsignCharacter(int c) {
        return Ascii.isUpper(c) || Ascii.isDigit(c) || c == '-' || Ascii.isLower(c);
    }

    /** An addressee or an object's name with its padding. Each character must stand for one byte. */
    static String padded(String name) {
        return name + " ".repeat(Math.max(0, LONGEST_NAME - name.length()));
    }

    /** Returns the offset of the {@code >} after the source, or -1 if the range does not start with a valid source. */
    static int sourceEnd(byte[] bytes, int from, int end) {
        int arrow = from;
        while (arrow < end && isCallsignCharacter(bytes[arrow])) {
            arrow++;
        }
        return arrow == from || arrow == end || bytes[arrow] != '>' || arrow - from > LONGEST_NAME ? -1 : arrow;
    }

    /** Returns where the information field starts, or -1 after recording an error in the builder. */
    static int read(PacketBuilder builder, int from) {
        byte[] bytes = builder.bytes;
        int end = builder.end;
        int arrow = sourceEnd(bytes, from, end);
        if (arrow < 0) {
            boolean hasArrow = ByteSearch.find(bytes, from, end, '>') < end;
            return fail(builder, hasArrow ? DecoderErrors.BAD_SOURCE : DecoderErrors.NO_HEADER);
        }
        int colon = ByteSearch.findOrOutOfRange(bytes, arrow + 1, end, ':', '!');
        int comma = ByteSearch.find(bytes, arrow + 1, colon, ',');
        String source = Ascii.string(bytes, from, arrow);
        String via = comma < colon ? Ascii.string(bytes, comma + 1, colon) : "";
        builder.header = new Header(source, Ascii.string(bytes, arrow + 1, comma), via);
        builder.station = source;
        if (colon == end) {
            return fail(builder, DecoderErrors.NO_HEADER);
        }
        if (bytes[colon] != ':' || comma == arrow + 1) {
            return fail(builder, DecoderErrors.BAD_PATH);
        }
        builder.mark("source", from, arrow);
        builder.mark("destination", arrow + 1, comma);
        builder.mark("path", comma + 1, colon);
        return colon + 1;
    }

    private static int fail(PacketBuilder builder, Notice cause) {
        builder.fail(cause);
        return -1;
    }
}

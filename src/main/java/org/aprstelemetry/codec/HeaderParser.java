package org.aprstelemetry.codec;

/** Reads {@code SOURCE>DESTINATION,PATH:}. Gateways write odd things into paths, so only the source is strict. */
final class HeaderParser {

    static final int LONGEST_NAME = 9;

    private HeaderParser() {}

    static boolean isCallsignCharacter(int c) {
        return Ascii.isUpper(c) || Ascii.isDigit(c) || c == '-' || Ascii.isLower(c);
    }

    /** Returns where the information field starts, or -1 after failing the draft. */
    static int read(PacketBuilder draft, int from) {
        byte[] bytes = draft.bytes;
        int end = draft.end;
        int arrow = from;
        while (arrow < end && isCallsignCharacter(bytes[arrow])) {
            arrow++;
        }
        if (arrow == from || arrow == end || bytes[arrow] != '>' || arrow - from > LONGEST_NAME) {
            boolean hasArrow = ByteSearch.find(bytes, from, end, '>') < end;
            return fail(draft, hasArrow ? DecoderNotices.BAD_SOURCE : DecoderNotices.NO_HEADER);
        }
        int colon = ByteSearch.findOrOutside(bytes, arrow + 1, end, ':', '!');
        int comma = ByteSearch.find(bytes, arrow + 1, colon, ',');
        String source = Ascii.string(bytes, from, arrow);
        String via = comma < colon ? Ascii.string(bytes, comma + 1, colon) : "";
        draft.header = new Header(source, Ascii.string(bytes, arrow + 1, comma), via);
        draft.station = source;
        if (colon == end) {
            return fail(draft, DecoderNotices.NO_HEADER);
        }
        if (bytes[colon] != ':' || comma == arrow + 1) {
            return fail(draft, DecoderNotices.BAD_PATH);
        }
        draft.mark("source", from, arrow);
        draft.mark("destination", arrow + 1, comma);
        draft.mark("path", comma + 1, colon);
        return colon + 1;
    }

    private static int fail(PacketBuilder draft, Notice cause) {
        draft.fail(cause);
        return -1;
    }
}

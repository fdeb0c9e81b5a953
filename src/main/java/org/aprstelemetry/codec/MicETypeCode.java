package org.aprstelemetry.codec;

import java.util.List;

/** The Mic-E type code identifies the radio model: one byte before the comment, and up to two at the packet's end. */
final class MicETypeCode {

    /** Two-byte codes other than Yaesu's, which are an underscore and one of {@link #YAESU}. */
    private static final List<String> OTHERS =
            List.of("|3", "|4", "(5", "(8", "^v", "*v", "*9", ":2", ":4", "[1", " X");

    private static final String YAESU = " \"#$%()0123456789";
    private static final String KENWOOD_HANDHELD = "=^&";

    private MicETypeCode() {}

    static boolean isPrefix(int c) {
        return c == '`' || c == '\'' || c == '>' || c == ']';
    }

    /** Takes the code off the end of the packet, and returns where the text before it ends. */
    static int read(PacketBuilder builder, int prefix, int from) {
        return withoutPadding(builder, from, start(builder, prefix, from, withoutPadding(builder, from, builder.end)));
    }

    /** A Kenwood with a faulty memory fills its text with 0xFF, which is never part of UTF-8. */
    private static int withoutPadding(PacketBuilder builder, int from, int to) {
        int end = to;
        while (end > from && builder.bytes[end - 1] == (byte) 0xFF) {
            end--;
        }
        if (end < to) {
            builder.warn(DecoderWarnings.MIC_E_PADDING, end, to);
        }
        return end;
    }

    private static int start(PacketBuilder builder, int prefix, int from, int to) {
        byte[] bytes = builder.bytes;
        int end = Ascii.trimEnd(bytes, from, to);
        if (end == from) {
            return to;
        }
        int last = bytes[end - 1];
        int start = end;
        if (prefix == '>'
                ? KENWOOD_HANDHELD.indexOf(last) >= 0
                : prefix == ']' ? last == '=' : prefix == '`' && last == '_') {
            start = end - 1;
        } else if (end - from >= 2
                && (prefix == '`' || prefix == '\'' || bytes[end - 2] == '|')
                && (isTwoByteCode(bytes[end - 2], last) || (prefix != 0 && followsBlock(bytes, from, end - 2)))) {
            start = end - 2;
        }
        if (start == end) {
            return to;
        }
        // The VX-8's code ends in a space, which the network often trims.
        builder.typeCode = last == '_' ? "_ " : Ascii.string(bytes, start, end);
        builder.mark("type-code", start, builder.end);
        return start;
    }

    /** The byte that goes before the comment when the packet ends in this code. */
    static char prefixFor(String code) {
        if (code.length() == 1 && KENWOOD_HANDHELD.contains(code)) {
            return code.equals("=") ? ']' : '>';
        }
        if (code.length() == 2 && isTwoByteCode(code.charAt(0), code.charAt(1))) {
            return code.charAt(0) == '|' ? '\'' : '`';
        }
        throw new InvalidFieldException(
                "position.typeCode",
                code,
                "one of " + String.join(" ", OTHERS) + " = ^ &, or _ and one of " + YAESU.trim() + " or a space");
    }

    /** Accepts the codes of future radios: punctuation and one more character, directly after a telemetry block. */
    private static boolean followsBlock(byte[] bytes, int from, int at) {
        return at - 1 > from
                && bytes[at - 1] == '|'
                && ByteSearch.find(bytes, from, at - 1, '|') < at - 1
                && bytes[at] > ' '
                && !Character.isLetterOrDigit(bytes[at])
                && bytes[at + 1] > ' ';
    }

    private static boolean isTwoByteCode(int first, int second) {
        if (first == '_') {
            return YAESU.indexOf(second) >= 0;
        }
        for (String code : OTHERS) {
            if (code.charAt(0) == first && code.charAt(1) == second) {
                return true;
            }
        }
        return false;
    }
}

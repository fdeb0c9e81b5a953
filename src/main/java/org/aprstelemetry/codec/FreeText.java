package org.aprstelemetry.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Free text in a packet: UTF-8 where that is valid, else Latin-1 with the printable additions of Windows-1252. */
final class FreeText {

    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final char REPLACEMENT = 0xFFFD;

    private FreeText() {}

    /** The text without blanks at either end, or null when that leaves nothing. */
    static @Nullable String orNull(byte[] bytes, int from, int to) {
        String text = trimmed(bytes, from, to);
        return text.isEmpty() ? null : text;
    }

    static String trimmed(byte[] bytes, int from, int to) {
        int start = Ascii.skipBlanks(bytes, from, to);
        int end = Ascii.trimEnd(bytes, start, to);
        if (ByteSearch.findOrOutOfRange(bytes, start, end, '\0', '\0') == end) {
            return Ascii.string(bytes, start, end);
        }
        String utf8 = new String(bytes, start, end - start, UTF_8);
        return utf8.indexOf(REPLACEMENT) < 0 ? utf8 : decodeMixedEncodings(bytes, start, end);
    }

    /** Reads a name. Control characters become spaces, because names go into keys, pages and file headers. */
    static String name(byte[] bytes, int from, int to) {
        String name = trimmed(bytes, from, to);
        for (int i = 0; i < name.length(); i++) {
            if (Character.isISOControl(name.charAt(i))) {
                name = name.replace(name.charAt(i), ' ').trim();
                i = -1;
            }
        }
        return name;
    }

    private static String decodeMixedEncodings(byte[] bytes, int from, int to) {
        StringBuilder text = new StringBuilder(to - from);
        int at = from;
        while (at < to) {
            int length = utf8Length(bytes, at, to);
            if (length > 0) {
                text.append(new String(bytes, at, length, UTF_8));
            } else {
                char legacy = new String(bytes, at, 1, WINDOWS_1252).charAt(0);
                text.append(legacy == REPLACEMENT ? (char) (bytes[at] & 0xFF) : legacy);
            }
            at += Math.max(length, 1);
        }
        return text.toString();
    }

    /** Finds the first byte that is not part of valid UTF-8, and returns {@code to} if there is none. */
    static int findInvalid(byte[] bytes, int from, int to) {
        int at = ByteSearch.findOrOutOfRange(bytes, from, to, '\0', '\0');
        while (at < to && utf8Length(bytes, at, to) > 0) {
            at += utf8Length(bytes, at, to);
        }
        return at;
    }

    /** The length of the valid UTF-8 sequence that starts here, or 0. */
    static int utf8Length(byte[] bytes, int at, int to) {
        int lead = bytes[at] & 0xFF;
        if (lead < 0x80) {
            return 1;
        }
        int length = Integer.numberOfLeadingZeros(~lead << 24);
        if (length < 2 || length > 4 || at + length > to) {
            return 0;
        }
        int codePoint = lead & (0x7F >> length);
        for (int i = 1; i < length; i++) {
            if ((bytes[at + i] & 0xC0) != 0x80) {
                return 0;
            }
            codePoint = codePoint << 6 | (bytes[at + i] & 0x3F);
        }
        int least = length == 2 ? 0x80 : length == 3 ? 0x800 : 0x10000;
        boolean surrogate = codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE;
        return codePoint >= least && codePoint <= Character.MAX_CODE_POINT && !surrogate ? length : 0;
    }
}

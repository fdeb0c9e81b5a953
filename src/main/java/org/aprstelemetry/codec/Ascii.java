package org.aprstelemetry.codec;

import java.util.HexFormat;

/** Scanning and slicing the bytes of a packet. Ranges run from {@code from} up to but not including {@code to}. */
final class Ascii {

    private Ascii() {}

    static boolean isDigit(int c) {
        return (char) (c - '0') < 10;
    }

    static boolean isUpper(int c) {
        return (char) (c - 'A') < 26;
    }

    static boolean isLower(int c) {
        return (char) (c - 'a') < 26;
    }

    static boolean isLetter(int c) {
        return isLower(c | 0x20);
    }

    static int toLower(int c) {
        return isUpper(c) ? c | 0x20 : c;
    }

    /** Printable, and not a space. */
    static boolean isVisible(int c) {
        return c > ' ' && c <= '~';
    }

    /** A space or a control byte. */
    static boolean isBlank(byte c) {
        return c >= 0 && c <= ' ';
    }

    /** The value of {@code count} digits, or -1 when one of them is something else. */
    static int number(byte[] bytes, int at, int count) {
        int value = 0;
        for (int i = at; i < at + count; i++) {
            if (!isDigit(bytes[i])) {
                return -1;
            }
            value = value * 10 + bytes[i] - '0';
        }
        return value;
    }

    /** The value of {@code count} hexadecimal digits, or -1 when one of them is something else. */
    static int hex(byte[] bytes, int at, int count) {
        int value = 0;
        for (int i = at; i < at + count; i++) {
            if (!HexFormat.isHexDigit(bytes[i])) {
                return -1;
            }
            value = value * 16 + HexFormat.fromHexDigit(bytes[i]);
        }
        return value;
    }

    /** The last index of {@code wanted}, or -1 when there is none. */
    static int findLast(byte[] bytes, int from, int to, char wanted) {
        for (int at = to - 1; at >= from; at--) {
            if (bytes[at] == wanted) {
                return at;
            }
        }
        return -1;
    }

    static boolean startsWith(byte[] bytes, int from, int to, String prefix) {
        if (to - from < prefix.length()) {
            return false;
        }
        for (int i = 0; i < prefix.length(); i++) {
            if (bytes[from + i] != prefix.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    static int skipDigits(byte[] bytes, int from, int to) {
        int at = from;
        while (at < to && isDigit(bytes[at])) {
            at++;
        }
        return at;
    }

    static int skipBlanks(byte[] bytes, int from, int to) {
        int at = from;
        while (at < to && isBlank(bytes[at])) {
            at++;
        }
        return at;
    }

    static int trimEnd(byte[] bytes, int from, int to) {
        int at = to;
        while (at > from && isBlank(bytes[at - 1])) {
            at--;
        }
        return at;
    }

    /** Makes a string of a range that the caller knows to be ASCII. */
    @SuppressWarnings("deprecation") // This constructor decodes Latin-1 without a charset lookup.
    static String string(byte[] bytes, int from, int to) {
        return new String(bytes, 0, from, to - from);
    }
}

package org.aprstelemetry.codec;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A number in free text, with a decimal point or a decimal comma.
 *
 * @param start the offset of its sign or first digit
 * @param digits all its digits as one integer, with its sign
 * @param padded whether it has a leading zero
 */
record ParsedNumber(int start, int end, long digits, int decimals, boolean signed, boolean padded) {

    /** No sensor reports more digits than this. Longer numbers are serial numbers or data dumps. */
    static final int MAX_DIGITS = 9;

    /** Parses the number whose sign or first digit is at {@code start}, or returns null if there is none. */
    static @Nullable ParsedNumber read(byte[] bytes, int start, int to) {
        boolean signed = start < to && (bytes[start] == '-' || bytes[start] == '+');
        int first = signed ? start + 1 : start;
        int point = Ascii.skipDigits(bytes, first, to);
        int end = point < to && isPoint(bytes, first, point, to) ? Ascii.skipDigits(bytes, point + 1, to) : point;
        int decimals = Math.max(0, end - point - 1);
        if (point == first || point - first + decimals > MAX_DIGITS) {
            return null;
        }
        long digits = 0;
        for (int at = first; at < end; at++) {
            digits = at == point ? digits : digits * 10 + bytes[at] - '0';
        }
        boolean padded = bytes[first] == '0' && point - first > 1;
        return new ParsedNumber(start, end, bytes[start] == '-' ? -digits : digits, decimals, signed, padded);
    }

    /** A comma is not a decimal separator inside a list of numbers, such as {@code 51,8,1.52V}. */
    private static boolean isPoint(byte[] bytes, int first, int at, int to) {
        int end = Ascii.skipDigits(bytes, at + 1, to);
        if (bytes[at] == '.') {
            // A field of fixed width may end at the point, as in "895.hPa".
            return end > at + 1 || (end < to && Ascii.isLower(bytes[end]));
        }
        boolean listed = (first > 1 && bytes[first - 1] == ',' && Ascii.isDigit(bytes[first - 2]))
                || (end + 1 < to && (bytes[end] == '.' || bytes[end] == ',') && Ascii.isDigit(bytes[end + 1]));
        return bytes[at] == ',' && end > at + 1 && end <= at + 3 && !listed;
    }

    boolean hasDecimals() {
        return decimals > 0;
    }

    BigDecimal value() {
        return BigDecimal.valueOf(digits, decimals);
    }
}

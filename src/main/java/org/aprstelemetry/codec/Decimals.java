package org.aprstelemetry.codec;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Parses and formats the decimal numbers in packets. */
public final class Decimals {

    private Decimals() {}

    /** The same number without trailing zeros after the point, so that equal numbers are {@code equals}. */
    public static BigDecimal shortest(BigDecimal number) {
        if (number.scale() == 0) {
            return number;
        }
        BigDecimal stripped = number.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    }

    /** Formats a number with no exponent and no trailing zeros. */
    public static String plain(double number) {
        return shortest(BigDecimal.valueOf(number)).toPlainString();
    }

    /** Where the number that starts at {@code from} ends; {@code from} itself when none starts there. */
    static int end(byte[] bytes, int from, int to) {
        int first = afterSign(bytes, from, to);
        int at = Ascii.skipDigits(bytes, first, to);
        int digits = at - first;
        if (at < to && bytes[at] == '.') {
            int point = at;
            at = Ascii.skipDigits(bytes, point + 1, to);
            digits += at - point - 1;
        }
        if (digits == 0) {
            return from;
        }
        if (at < to && (bytes[at] | 0x20) == 'e') {
            int exponent = afterSign(bytes, at + 1, to);
            int end = Ascii.skipDigits(bytes, exponent, to);
            return end > exponent && end - exponent <= 3 ? end : at;
        }
        return at;
    }

    /** Parses the whole range as a number. Returns null if it is not a number or exceeds the limits. */
    static @Nullable BigDecimal parse(byte[] bytes, int from, int to, CodecLimits limits) {
        if (from == to || end(bytes, from, to) != to) {
            return null;
        }
        int whole = to - from <= 9 ? Ascii.number(bytes, from, to - from) : -1;
        BigDecimal number = whole >= 0 ? BigDecimal.valueOf(whole) : new BigDecimal(Ascii.string(bytes, from, to));
        return limits.allows(number) ? shortest(number) : null;
    }

    private static int afterSign(byte[] bytes, int at, int to) {
        return at < to && (bytes[at] == '-' || bytes[at] == '+') ? at + 1 : at;
    }
}

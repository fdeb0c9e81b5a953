package org.aprstelemetry.codec;

/** APRS Base91: digits from {@code !} to <code>{</code>, the most significant first. */
final class Base91 {

    static final int RADIX = 91;

    private Base91() {}

    static boolean isDigit(int c) {
        return c >= '!' && c <= '{';
    }

    static boolean areDigits(byte[] bytes, int from, int to) {
        for (int at = from; at < to; at++) {
            if (!isDigit(bytes[at])) {
                return false;
            }
        }
        return true;
    }

    /** The value of {@code count} digits, or -1 when one of them is something else. */
    static int read(byte[] bytes, int at, int count) {
        int value = 0;
        for (int i = at; i < at + count; i++) {
            if (!isDigit(bytes[i])) {
                return -1;
            }
            value = value * RADIX + bytes[i] - '!';
        }
        return value;
    }

    static String write(long value, int count) {
        char[] digits = new char[count];
        long rest = value;
        for (int i = count - 1; i >= 0; i--) {
            digits[i] = (char) ('!' + rest % RADIX);
            rest /= RADIX;
        }
        return new String(digits);
    }
}

package org.aprstelemetry.codec;

/** Converts the eight telemetry bits between a number (B1 is the lowest bit) and text (B1 comes first). */
public final class Bits {

    private Bits() {}

    public static String text(int bits) {
        char[] digits = new char[Telemetry.BITS];
        for (int bit = 0; bit < digits.length; bit++) {
            digits[bit] = (char) ('0' + (bits >> bit & 1));
        }
        return new String(digits);
    }

    /** Parses eight binary digits, or throws an {@link InvalidFieldException} that names {@code field}. */
    public static int parse(String field, String text) {
        if (text.length() != Telemetry.BITS || !text.chars().allMatch(digit -> digit == '0' || digit == '1')) {
            throw new InvalidFieldException(field, text, "eight digits, each 0 or 1, with B1 first");
        }
        return Integer.parseInt(new StringBuilder(text).reverse().toString(), 2);
    }
}

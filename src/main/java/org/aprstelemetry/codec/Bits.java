package org.aprstelemetry.codec;

/** Eight binary values, as a number with B1 lowest and as text with B1 first. */
public final class Bits {

    private Bits() {}

    public static String text(int bits) {
        char[] digits = new char[Telemetry.BITS];
        for (int bit = 0; bit < digits.length; bit++) {
            digits[bit] = (char) ('0' + (bits >> bit & 1));
        }
        return new String(digits);
    }

    /** Reads eight digits, or refuses them in the name of {@code field}. */
    public static int parse(String field, String text) {
        if (text.length() != Telemetry.BITS || !text.chars().allMatch(digit -> digit == '0' || digit == '1')) {
            throw new InvalidFieldException(field, text, "eight digits, each 0 or 1, with B1 first");
        }
        return Integer.parseInt(new StringBuilder(text).reverse().toString(), 2);
    }
}

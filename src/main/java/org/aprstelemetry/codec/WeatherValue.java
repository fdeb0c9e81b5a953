package org.aprstelemetry.codec;

import java.util.List;

/**
 * What follows the letter of a weather field: a whole run of digits, however long, or dots, dashes or spaces for a
 * value that is not known.
 *
 * @param number NaN if the value is not known
 */
record WeatherValue(int start, int end, double number, boolean hasDecimals) {
    /** What programming languages print for a missing number. */
    private static final List<String> NO_NUMBER = List.of("nan", "NaN", "NAN", "None", "null");

    /** Reads the value that starts at {@code from}. Its length is 0 if there is none. */
    static WeatherValue read(byte[] bytes, int from, int to, int width) {
        int limit = Math.min(to, from + width);
        int at = from;
        while (at < limit && bytes[at] == ' ') {
            at++;
        }
        // Firmware that pads a negative number with zeros puts them before its sign.
        int zeros = at;
        while (zeros < limit && bytes[zeros] == '0') {
            zeros++;
        }
        at = zeros < limit && bytes[zeros] == '-' && Ascii.skipDigits(bytes, zeros + 1, to) > zeros + 1 ? zeros : at;
        boolean signed = at < limit && (bytes[at] == '-' || bytes[at] == '+');
        int first = signed ? at + 1 : at;
        int point = first < limit || signed ? Ascii.skipDigits(bytes, first, to) : first;
        if (point == first) {
            for (String word : NO_NUMBER) {
                if (Ascii.startsWith(bytes, first, to, word)) {
                    return new WeatherValue(from, first + word.length(), Double.NaN, false);
                }
            }
            while (at < limit && (bytes[at] == '.' || bytes[at] == '-' || bytes[at] == ' ')) {
                at++;
            }
            return new WeatherValue(from, at, Double.NaN, false);
        }
        int end = afterDecimals(bytes, point, to, point - from < width);
        double number = 0;
        for (int digit = first; digit < end; digit++) {
            number = digit == point ? number : number * 10 + bytes[digit] - '0';
        }
        number = end > point ? number / Math.pow(10, end - point - 1) : number;
        return new WeatherValue(from, end, bytes[at] == '-' ? -number : number, end > point);
    }

    int length() {
        return end - start;
    }

    /** A point after a value of full width may start the comment, so there a field or the end must follow. */
    private static int afterDecimals(byte[] bytes, int point, int to, boolean isShort) {
        if (point + 1 >= to || (bytes[point] != '.' && bytes[point] != ',') || !Ascii.isDigit(bytes[point + 1])) {
            return point;
        }
        int end = Ascii.skipDigits(bytes, point + 1, to);
        return isShort || end == to || WeatherField.of(bytes[end]) != null ? end : point;
    }
}

package org.aprstelemetry.codec;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/** Reads the format of the APRS frequency specification, such as {@code 146.940MHz T100 -060}. */
final class FrequencyParser {

    private static final String UNIT = "MHz";

    /** The format leaves out a tone's tenths, which this list gives back. */
    private static final double[] CTCSS_TONES = {
        67.0, 69.3, 71.9, 74.4, 77.0, 79.7, 82.5, 85.4, 88.5, 91.5, 94.8, 97.4, 100.0, 103.5, 107.2, 110.9, 114.8,
        118.8, 123.0, 127.3, 131.8, 136.5, 141.3, 146.2, 151.4, 156.7, 159.8, 162.2, 165.5, 167.9, 171.3, 173.8, 177.3,
        179.9, 183.5, 186.2, 189.9, 192.8, 196.6, 199.5, 203.5, 206.5, 210.7, 218.1, 225.7, 229.1, 233.6, 241.8, 250.3,
        254.1
    };

    /** The tone and the offset stand among the next few words. Further on, such a number means something else. */
    private static final int MAX_FIELDS = 4;

    private FrequencyParser() {}

    static @Nullable Frequency read(Packet packet) {
        String text = requireNonNullElse(packet.comment(), requireNonNullElse(packet.status(), ""));
        double named = inName(packet);
        // The specification puts the frequency first, but people often write a word before it.
        for (int unit = findUnit(text, 0); unit >= 0; unit = findUnit(text, unit + 1)) {
            int end = unit > 0 && text.charAt(unit - 1) == ' ' ? unit - 1 : unit;
            int start = end;
            while (start > 0 && isPartOfNumber(text.charAt(start - 1))) {
                start--;
            }
            double written = megahertz(text.substring(start, end));
            // A number after a sign is an offset. In a repeater's text, the first frequency is its input.
            if (written > 0 && (start == 0 || "+-".indexOf(text.charAt(start - 1)) < 0) && (named == 0 || start <= 1)) {
                return withFields(named > 0 ? named : written, text.substring(unit + UNIT.length()));
            }
        }
        return named > 0 ? withFields(named, text) : null;
    }

    private static int findUnit(String text, int from) {
        for (int at = from; at + UNIT.length() <= text.length(); at++) {
            if (Character.toUpperCase(text.charAt(at)) == 'M' && text.regionMatches(true, at, UNIT, 0, UNIT.length())) {
                return at;
            }
        }
        return -1;
    }

    /** The frequency that an object's name starts with, as in {@code 146.940-A}, or 0. */
    private static double inName(Packet packet) {
        String name = packet.station();
        if (name == null || name.indexOf('.') != 3 || packet.type() == PacketType.DEFINITION) {
            return 0;
        }
        int end = 0;
        while (end < name.length() && isPartOfNumber(name.charAt(end))) {
            end++;
        }
        return end < "146.94".length() ? 0 : megahertz(name.substring(0, end));
    }

    private static boolean isPartOfNumber(char c) {
        return Ascii.isDigit(c) || c == '.' || c == ',';
    }

    /** The value of two to four digits with decimals, or else 0. */
    private static double megahertz(String number) {
        String text = number.replace(',', '.');
        int point = text.indexOf('.');
        return point >= 2 && point <= 4 && isDigits(text.substring(0, point)) && isDigits(text.substring(point + 1))
                ? Double.parseDouble(text)
                : 0;
    }

    private static Frequency withFields(double mhz, String text) {
        List<String> fields = new ArrayList<>();
        for (StringTokenizer words = new StringTokenizer(text, " /");
                words.hasMoreTokens() && fields.size() <= MAX_FIELDS; ) {
            fields.add(words.nextToken().toUpperCase(Locale.ROOT));
        }
        Double tone = null;
        Integer offset = null;
        for (int i = Math.min(fields.size(), MAX_FIELDS) - 1; i >= 0; i--) {
            Double toneHere = tone(fields.get(i));
            Integer offsetHere = offset(fields.get(i), i + 1 < fields.size() ? fields.get(i + 1) : "");
            tone = toneHere == null ? tone : toneHere;
            offset = offsetHere == null ? offset : offsetHere;
        }
        return new Frequency(mhz, tone, offset);
    }

    /** Reads {@code T088} or {@code C088}, and {@code T88.5} as people also write it. */
    private static @Nullable Double tone(String field) {
        String whole = field.substring(1, field.indexOf('.') > 0 ? field.indexOf('.') : field.length());
        if ("TC".indexOf(field.charAt(0)) >= 0 && whole.length() <= 3 && isDigits(whole)) {
            for (double tone : CTCSS_TONES) {
                if ((int) tone == Integer.parseInt(whole)) {
                    return tone;
                }
            }
        }
        return null;
    }

    /** Reads {@code -060}, which is in tens of kHz, and {@code -600kHz}. */
    private static @Nullable Integer offset(String field, String next) {
        if (field.length() < 4 || "+-".indexOf(field.charAt(0)) < 0 || !isDigits(field.substring(1, 4))) {
            return null;
        }
        int number = Integer.parseInt(field.substring(0, 4));
        String unit = field.substring(4);
        if (unit.equals("K") || unit.equals("KHZ") || (unit.isEmpty() && next.equals("KHZ"))) {
            return number;
        }
        return unit.isEmpty() ? Integer.valueOf(10 * number) : null;
    }

    private static boolean isDigits(String text) {
        return !text.isEmpty() && text.chars().allMatch(Ascii::isDigit);
    }
}

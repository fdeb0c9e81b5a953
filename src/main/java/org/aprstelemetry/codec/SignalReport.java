package org.aprstelemetry.codec;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The report of signal strength that some gateways append to a packet, such as {@code SNR=-18dB RSSI=-82db}. It is
 * about one reception, so copies of one transmission differ in it.
 */
public final class SignalReport {
    /** In any letter case; a label comes before any other that it ends with. */
    private static final List<String> LABELS =
            List.of("dp_rssi", "dp_snr", "rssi", "snr", "freqerr", "err", "ds", "rs");

    private static final List<String> CERTAIN = List.of("rssi", "snr");
    private static final List<String> STRENGTH = List.of("rssi", "rs");
    private static final List<String> CLARITY = List.of("snr", "ds");
    private static final List<String> UNITS = List.of("dbm", "db", "hz");
    private static final int WEAKEST_DBM = -170;
    private static final int WIDEST_SNR_DB = 100;

    private static final CharacterSet OPENING = CharacterSet.of(" (");
    private static final CharacterSet BETWEEN_FIELDS = CharacterSet.of(" ,)");
    private static final CharacterSet NUMBER = CharacterSet.of("0123456789.");
    private static final CharacterSet AFTER_LABEL = CharacterSet.of(" :=+-");
    private static final CharacterSet SPACE = CharacterSet.of(" ");
    private static final CharacterSet LAST_OF_FIELD = CharacterSet.of("0123456789mbzMBZ");
    private static final CharacterSet LAST_OF_LABEL = CharacterSet.of("irsIRS");

    private SignalReport() {}

    /** Where the sender's own bytes end in a range: before any signal report, and any blanks. */
    public static int start(byte[] bytes, int from, int to) {
        int end = Ascii.trimEnd(bytes, from, to);
        int start = end;
        int fields = 0;
        boolean certain = false;
        for (int field = fieldBefore(bytes, from, end); field >= 0; field = fieldBefore(bytes, from, start)) {
            // "RS 59" or "err 3" alone is an operator's text.
            certain |= ++fields > 1 || suffix(bytes, field, labelEnd(bytes, field), CERTAIN) > 0;
            start = field;
        }
        return certain ? skipBack(bytes, from, start, OPENING) : end;
    }

    /** The figures of a report that fills the range. One that no receiver gives is left out. */
    static @Nullable Signal read(byte[] bytes, int from, int to) {
        Double rssi = null;
        Double snr = null;
        int end = Ascii.trimEnd(bytes, from, to);
        for (int field = fieldBefore(bytes, from, end); field >= 0; field = fieldBefore(bytes, from, field)) {
            int label = labelEnd(bytes, field);
            int number = label;
            while (" :=".indexOf(bytes[number]) >= 0) {
                number++;
            }
            ParsedNumber numeral = ParsedNumber.read(bytes, number, to);
            double value = numeral == null ? Double.NaN : numeral.value().doubleValue();
            if (suffix(bytes, field, label, STRENGTH) > 0 && value >= WEAKEST_DBM && value <= 0) {
                rssi = value;
            } else if (suffix(bytes, field, label, CLARITY) > 0 && Math.abs(value) <= WIDEST_SNR_DB) {
                snr = value;
            }
        }
        return rssi == null && snr == null ? null : new Signal(rssi, snr);
    }

    /** Where the label, number and unit start that end the range, or -1. */
    private static int fieldBefore(byte[] bytes, int from, int to) {
        int at = skipBack(bytes, from, to, BETWEEN_FIELDS);
        if (at == from || !LAST_OF_FIELD.has(bytes[at - 1])) {
            return -1;
        }
        int numberEnd = skipBack(bytes, from, at - suffix(bytes, from, at, UNITS), SPACE);
        if (numberEnd == from || !Ascii.isDigit(bytes[numberEnd - 1])) {
            return -1;
        }
        int label = skipBack(bytes, from, skipBack(bytes, from, numberEnd, NUMBER), AFTER_LABEL);
        int length = label > from && LAST_OF_LABEL.has(bytes[label - 1]) ? suffix(bytes, from, label, LABELS) : 0;
        int start = label - length;
        boolean endsAWord = length <= 3 && start > from && Ascii.isLower(bytes[start - 1]);
        return length == 0 || endsAWord ? -1 : start;
    }

    private static int labelEnd(byte[] bytes, int from) {
        int at = from;
        while (Ascii.isLetter(bytes[at]) || bytes[at] == '_') {
            at++;
        }
        return at;
    }

    private static int skipBack(byte[] bytes, int from, int to, CharacterSet characters) {
        int at = to;
        while (at > from && characters.has(bytes[at - 1])) {
            at--;
        }
        return at;
    }

    /** The length of the first of these words that ends the range, or 0. */
    private static int suffix(byte[] bytes, int from, int to, List<String> words) {
        for (String word : words) {
            int matched = 0;
            while (matched < Math.min(word.length(), to - from)
                    && Ascii.toLower(bytes[to - 1 - matched]) == word.charAt(word.length() - 1 - matched)) {
                matched++;
            }
            if (matched == word.length()) {
                return matched;
            }
        }
        return 0;
    }
}

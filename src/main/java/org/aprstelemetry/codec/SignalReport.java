package org.aprstelemetry.codec;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The signal report that some gateways append to a packet, such as {@code SNR=-18dB RSSI=-82db}. It describes one
 * reception, so copies of the same transmission have different reports.
 */
public final class SignalReport {
    /** Matched in any letter case. The first match wins, so "dp_rssi" must come before its ending "rssi". */
    private static final List<String> LABELS =
            List.of("dp_rssi", "dp_snr", "rssi", "snr", "freqerr", "err", "ds", "rs");

    private static final List<String> UNAMBIGUOUS_LABELS = List.of("rssi", "snr");
    private static final List<String> RSSI_LABELS = List.of("rssi", "rs");
    private static final List<String> SNR_LABELS = List.of("snr", "ds");
    private static final List<String> UNITS = List.of("dbm", "db", "hz");
    private static final int MIN_RSSI_DBM = -170;
    private static final int MAX_SNR_DB = 100;

    private static final CharacterSet OPENING = CharacterSet.of(" (");
    private static final CharacterSet BETWEEN_FIELDS = CharacterSet.of(" ,)");
    private static final CharacterSet NUMBER = CharacterSet.of("0123456789.");
    private static final CharacterSet AFTER_LABEL = CharacterSet.of(" :=+-");
    private static final CharacterSet SPACE = CharacterSet.of(" ");
    private static final CharacterSet LAST_OF_FIELD = CharacterSet.of("0123456789mbzMBZ");
    private static final CharacterSet LAST_OF_LABEL = CharacterSet.of("irsIRS");

    private SignalReport() {}

    /** Returns where the sender's own text ends, which is before any signal report and trailing blanks. */
    public static int start(byte[] bytes, int from, int to) {
        int end = Ascii.trimEnd(bytes, from, to);
        int start = end;
        int fields = 0;
        boolean certain = false;
        for (int field = fieldBefore(bytes, from, end); field >= 0; field = fieldBefore(bytes, from, start)) {
            // "RS 59" or "err 3" alone is an operator's text.
            certain |= ++fields > 1 || suffixLength(bytes, field, labelEnd(bytes, field), UNAMBIGUOUS_LABELS) > 0;
            start = field;
        }
        return certain ? skipBack(bytes, from, start, OPENING) : end;
    }

    /** Reads the report that fills the range. A value that no real receiver could give is left out. */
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
            if (suffixLength(bytes, field, label, RSSI_LABELS) > 0 && value >= MIN_RSSI_DBM && value <= 0) {
                rssi = value;
            } else if (suffixLength(bytes, field, label, SNR_LABELS) > 0 && Math.abs(value) <= MAX_SNR_DB) {
                snr = value;
            }
        }
        return rssi == null && snr == null ? null : new Signal(rssi, snr);
    }

    /** Returns the start of the field (label, number and unit) that ends the range, or -1 if there is none. */
    private static int fieldBefore(byte[] bytes, int from, int to) {
        int at = skipBack(bytes, from, to, BETWEEN_FIELDS);
        if (at == from || !LAST_OF_FIELD.has(bytes[at - 1])) {
            return -1;
        }
        int numberEnd = skipBack(bytes, from, at - suffixLength(bytes, from, at, UNITS), SPACE);
        if (numberEnd == from || !Ascii.isDigit(bytes[numberEnd - 1])) {
            return -1;
        }
        int label = skipBack(bytes, from, skipBack(bytes, from, numberEnd, NUMBER), AFTER_LABEL);
        int length = label > from && LAST_OF_LABEL.has(bytes[label - 1]) ? suffixLength(bytes, from, label, LABELS) : 0;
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
    private static int suffixLength(byte[] bytes, int from, int to, List<String> words) {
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

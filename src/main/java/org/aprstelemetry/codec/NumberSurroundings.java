package org.aprstelemetry.codec;

/** Tells whether a number that looks like a reading is really part of a name, a range, a rating or an address. */
final class NumberSurroundings {

    /** A word before one of these is the label of the next number. */
    private static final CharacterSet LABEL_ENDS = CharacterSet.of(":=0123456789");

    private NumberSurroundings() {}

    /** Whether the candidate is only the end of a longer name or number. */
    static boolean endsLongerToken(ReadingCandidate candidate, ParsedNumber numeral, ScannedText text) {
        int before = candidate.start() - 1;
        return candidate.start() != text.lastEnd()
                && (text.isAlphanumeric(before)
                        || text.at(before) == '#'
                        || text.at(before) == '$'
                        || (candidate.start() == numeral.start() && isTiedToPrevious(candidate, numeral, text)));
    }

    /** Whether the candidate is only the start of a longer name, number or time. */
    static boolean startsLongerToken(ReadingCandidate candidate, ParsedNumber numeral, ScannedText text) {
        int end = candidate.end();
        return text.isDigit(end)
                ? !startsNumberWithUnit(end, text)
                : text.isAlphanumeric(end)
                        || (end == numeral.end() && ".:-/".indexOf(text.at(end)) >= 0 && text.isDigit(end + 1))
                        || (text.at(end) == '-' && !numeral.hasDecimals() && text.isAlphanumeric(end + 1));
    }

    /** Returns the offset after a dash, a tilde, dots, "to" or an en dash in UTF-8, or -1 if none is here. */
    static int afterRangeSign(int at, ScannedText text) {
        int start = text.afterSpace(at);
        int first = text.at(start);
        int end = first == '-' || first == '~'
                ? start + 1
                : first == '.' && text.at(start + 1) == '.'
                        ? start + (text.at(start + 2) == '.' ? 3 : 2)
                        : first == 't' && text.at(start + 1) == 'o'
                                ? start + 2
                                : first == 0xE2 && text.at(start + 1) == 0x80 && text.at(start + 2) == 0x93
                                        ? start + 3
                                        : -1;
        // In "7 -5.0C" the dash is the sign of the second number.
        boolean minus = first == '-' && start > at && text.at(end) != ' ';
        return end < 0 || minus ? -1 : text.afterSpace(end);
    }

    /** Returns the end of a range such as {@code 12.5 - 13.8V} that starts with this number, or -1 if there is none. */
    static int rangeEnd(ParsedNumber low, ScannedText text) {
        UnitSuffix lowUnit = UnitSuffix.after(low.end(), text);
        int sign = lowUnit.unit() == null ? low.end() : lowUnit.end();
        int start = afterRangeSign(sign, text);
        ParsedNumber high = start < 0 ? null : ParsedNumber.read(text.bytes(), start, text.to());
        UnitSuffix highUnit = high == null ? null : UnitSuffix.after(high.end(), text);
        if (high == null || highUnit == null || highUnit.unit() == null || isInWord(low.start(), text)) {
            return -1;
        }
        double from = low.value().doubleValue();
        double to = high.value().doubleValue();
        // A dash also separates two sensors, so with a unit on each side only close voltages are taken for a range.
        boolean voltage = highUnit.unit().quantity == Quantity.VOLTAGE;
        boolean oneQuantity = lowUnit.unit() == null
                || (lowUnit.unit() == highUnit.unit() && (voltage || text.at(text.afterSpace(sign)) != '-'));
        return oneQuantity && from < to && (!voltage || 2 * from >= to) ? highUnit.end() : -1;
    }

    /** Whether the word after a number makes it a rating, as in {@code 3.7V LiPo}, or a statistic: {@code (max)}. */
    static boolean isQualifiedAfter(int end, ScannedText text) {
        int word = text.at(end) == ' ' || text.at(end) == '-' ? end + 1 : end;
        return text.at(word) == '('
                ? text.labelAt(word + 1) == ReadingLabel.DERIVED && text.at(text.wordEnd(word + 1)) == ')'
                : text.labelAt(word) == ReadingLabel.RATING;
    }

    /** Whether the number is a tolerance ({@code ±0.5C}), a limit ({@code <11.5V}) or a rate ({@code 0.5C/h}). */
    static boolean isLimitOrRate(ParsedNumber numeral, int end, ScannedText text) {
        int before = text.at(numeral.start() - 1) == ' ' ? numeral.start() - 2 : numeral.start() - 1;
        boolean tolerance = text.at(before) == 0xB1 || (text.at(before) == '/' && text.at(before - 1) == '+');
        boolean limit = text.at(text.at(before) == '=' ? before - 1 : before) == '<' && text.at(end) != '>';
        int period = text.isDigit(end + 1) ? Ascii.skipDigits(text.bytes(), end + 1, text.to()) : end + 1;
        boolean rate = text.at(end) == '/'
                && (text.at(period) == 'h' || text.at(period) == 'd')
                && text.at(period + 1) != 'B'
                && text.wordEnd(period) - period <= 3
                && !LABEL_ENDS.has(text.at(text.wordEnd(period)));
        return tolerance || limit || rate;
    }

    static boolean isInWebAddress(int digit, ScannedText text) {
        byte[] bytes = text.bytes();
        for (int at = digit - 1; at >= text.from() && !Ascii.isBlank(bytes[at]); at--) {
            if (Ascii.startsWith(bytes, at, digit, "://")
                    || Ascii.startsWith(bytes, at, digit, "www.")
                    || (bytes[at] == '/' && text.at(text.wordStart(at) - 1) == '.' && at - text.wordStart(at) >= 2)) {
                return true;
            }
        }
        return false;
    }

    static boolean isLatitude(ParsedNumber numeral, ScannedText text) {
        int end = numeral.end();
        return end - numeral.start() == "4530.00".length()
                && numeral.decimals() == 2
                && (text.at(end) == 'N' || text.at(end) == 'S')
                && text.at(end + 1) != ' '
                && text.isDigit(end + 2);
    }

    /** Whether the number ends a name, as in {@code WIDE2} and {@code N0CALL-10}. */
    private static boolean isInWord(int start, ScannedText text) {
        return text.isAlphanumeric(text.at(start - 1) == '-' ? start - 2 : start - 1);
    }

    /** Whether the character before a number ties it to the preceding text, or leaves its sign unclear. */
    private static boolean isTiedToPrevious(ReadingCandidate candidate, ParsedNumber numeral, ScannedText text) {
        int at = numeral.start() - 1;
        return switch (text.at(at)) {
            case '.' -> text.isDigit(at - 1) || !numeral.hasDecimals();
            case ':', ',' ->
                text.isDigit(at - 1)
                        && at != text.lastEnd()
                        && (!numeral.hasDecimals() || numeral.padded())
                        && !(candidate.certain() && followsList(at, text));
            case '~' -> text.isDigit(at - 1);
            case ' ' -> text.at(at - 1) == '-' && text.at(at - 2) == ':';
            // These are the last bytes of a Unicode minus sign or en dash.
            case 0x92, 0x93, 0x96 -> true;
            // This dash may be a minus sign or a hyphen. Only a voltage is safe to read, as it is never negative.
            case '-' -> text.isDigit(at - 1) || candidate.unit() != ReadingUnit.VOLT;
            default -> false;
        };
    }

    /** Whether the comma follows two numbers of a list, as in {@code ,55,0,27'C}, so that it is no decimal comma. */
    private static boolean followsList(int comma, ScannedText text) {
        int at = comma;
        while (text.isDigit(at - 1)) {
            at--;
        }
        return text.at(comma) == ',' && text.at(at - 1) == ',' && text.isDigit(at - 2);
    }

    private static boolean startsNumberWithUnit(int at, ScannedText text) {
        ParsedNumber next = ParsedNumber.read(text.bytes(), at, text.to());
        UnitSuffix suffix = next == null ? null : UnitSuffix.after(next.end(), text);
        return suffix != null && suffix.unit() != null && !suffix.spaced();
    }
}

package org.aprstelemetry.codec;

import org.jspecify.annotations.Nullable;

/**
 * The unit after a number, if there is one.
 *
 * @param spaced whether a space comes between the number and the unit
 */
record UnitSuffix(@Nullable ReadingUnit unit, int end, boolean spaced) {
    /** The ASCII characters other than letters that can start a unit. */
    private static final CharacterSet SYMBOLS = CharacterSet.of("%*'");

    /** A quick test, which rules out most numbers. */
    static boolean mayStartAt(int start, ScannedText text) {
        int first = text.at(start);
        return Ascii.isLetter(first)
                ? afterDegrees(start, text) > start
                        || isMetresASecond(start, text)
                        || ReadingUnit.of(text.bytes(), start, text.wordEnd(start)) != null
                : first >= 0x80 || SYMBOLS.has(first);
    }

    static UnitSuffix after(int number, ScannedText text) {
        int at = text.afterSpace(number);
        boolean spaced = at > number;
        if (text.at(at) == '%') {
            int word = text.afterSpace(at + 1);
            int end = text.wordEnd(word);
            return ReadingUnit.of(text.bytes(), word, end) == ReadingUnit.RELATIVE_HUMIDITY
                    ? new UnitSuffix(ReadingUnit.RELATIVE_HUMIDITY, end, spaced)
                    : new UnitSuffix(ReadingUnit.PERCENT, at + 1, spaced);
        }
        if (text.at(at) == 0xE2 && text.at(at + 1) == 0x84 && text.at(at + 2) == 0x83) {
            // This is U+2103, the single character for degrees Celsius, in UTF-8.
            return new UnitSuffix(ReadingUnit.DEGREES_CELSIUS, at + 3, spaced);
        }
        if (isMetresASecond(at, text)) {
            return new UnitSuffix(ReadingUnit.METRES_A_SECOND, at + 3, spaced);
        }
        int word = afterDegrees(at, text);
        int end = text.wordEnd(word);
        ReadingUnit unit = ReadingUnit.of(text.bytes(), word, end);
        if (unit == ReadingUnit.SATELLITES
                && !spaced
                && text.at(end) == '/'
                && text.isDigit(end + 1)
                && !text.isAlphanumeric(end + 2)
                && text.at(end + 2) != '.') {
            return new UnitSuffix(ReadingUnit.SATELLITES_AND_QUALITY, end + 2, false);
        }
        return new UnitSuffix(unit == null || word == at ? unit : unit.inDegrees(), end, spaced);
    }

    /** Like {@link #after}, but also accepts V, C or F with text directly after it, as in {@code 21CAnna}. */
    static UnitSuffix runningOn(int number, ScannedText text) {
        UnitSuffix whole = after(number, text);
        return whole.unit() == null && "VCF".indexOf(text.at(number)) >= 0
                ? new UnitSuffix(ReadingUnit.of(text.bytes(), number, number + 1), number + 1, false)
                : whole;
    }

    private static boolean isMetresASecond(int at, ScannedText text) {
        return Ascii.startsWith(text.bytes(), at, text.to(), "m/s");
    }

    /** Skips a degree sign (UTF-8, Latin-1 or code page 437) or a substitute: an ordinal sign, *, ' or "deg". */
    private static int afterDegrees(int start, ScannedText text) {
        int at = text.at(start) == 0xC2 ? start + 1 : start;
        int end = switch (text.at(at)) {
            case 0xB0, 0xBA, 0xF8, '*', '\'' -> at + 1;
            case 'd', 'D' -> Ascii.startsWith(text.bytes(), at + 1, text.to(), "eg ") ? at + 3 : start;
            default -> start;
        };
        return end > start ? text.afterSpace(end) : end;
    }
}

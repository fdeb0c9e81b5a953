package org.aprstelemetry.codec;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the numbers in a text that have a unit or a label, and adds each as a {@link ReadingCandidate}. */
final class ReadingScanner {

    /** A regulator needs more than this, so a lower zero-padded voltage means that the input is not connected. */
    private static final BigDecimal MIN_PADDED_VOLTS = BigDecimal.valueOf(3);

    /** The ASCII characters other than letters that can start a unit. */
    private static final CharacterSet UNIT_SYMBOLS = CharacterSet.of("%*'");

    /** The characters that may come between a label and its number. */
    private static final CharacterSet LABEL_SEPARATORS = CharacterSet.of(" :=.+-");

    private static final int MAX_SEPARATORS = 5;

    private final byte[] bytes;
    private final int from;
    private final int to;
    private final KnownFirmware firmware;
    private final List<ReadingCandidate> found;

    /** The unit after a number, if any. {@code spaced} means that a space comes between them. */
    private record Suffix(@Nullable ReadingUnit unit, int end, boolean spaced) {}

    /** The word before a number: {@code attached} if nothing is between them, {@code assigns} if ":" or "=" is. */
    private record Prefix(@Nullable ReadingLabel label, int start, boolean attached, boolean assigns) {}

    private ReadingScanner(byte[] bytes, int from, int to, KnownFirmware firmware, List<ReadingCandidate> found) {
        this.bytes = bytes;
        this.from = from;
        this.to = to;
        this.firmware = firmware;
        this.found = found;
    }

    static void scan(byte[] bytes, int from, int to, KnownFirmware firmware, List<ReadingCandidate> found) {
        ReadingScanner scanner = new ReadingScanner(bytes, from, to, firmware, found);
        for (int at = ByteSearch.findDigit(bytes, from, to); at < to; ) {
            int end = scanner.skipPlainNumber(at);
            at = ByteSearch.findDigit(bytes, end < 0 ? scanner.read(at) : end, to);
        }
    }

    /** A fast path for most numbers: returns the number's end if it has neither a unit nor a label, otherwise -1. */
    private int skipPlainNumber(int digit) {
        int end = Ascii.skipDigits(bytes, digit, to);
        if (at(end) == '.' && Ascii.isDigit(at(end + 1))) {
            end = Ascii.skipDigits(bytes, end + 1, to);
        }
        boolean latitude = end - digit >= "4530.00".length() - 1 && (at(end) == 'N' || at(end) == 'S');
        return latitude || end - digit > ParsedNumber.MAX_DIGITS || mayHaveUnit(end) || mayHaveLabel(digit) ? -1 : end;
    }

    private boolean mayHaveUnit(int number) {
        int start = at(number) == ' ' ? number + 1 : number;
        int first = at(start);
        if (Ascii.isLetter(first)) {
            return firmware.runsOn()
                    || afterDegrees(start) > start
                    || ReadingUnit.of(bytes, start, wordEnd(start)) != null;
        }
        return first >= 0x80
                || UNIT_SYMBOLS.has(first)
                || (first == '.' && Ascii.isLower(at(start + 1)))
                || (first == ',' && Ascii.isDigit(at(start + 1)));
    }

    private boolean mayHaveLabel(int digit) {
        int end = digit;
        while (digit - end < MAX_SEPARATORS && LABEL_SEPARATORS.has(at(end - 1))) {
            end--;
        }
        ReadingLabel label = Ascii.isLetter(at(end - 1)) ? labelBefore(end) : null;
        return (label != null && label != ReadingLabel.LETTER) || (at(end - 1) == 's' && at(end - 2) == 'i');
    }

    /** Adds the number at this digit if it is a candidate, and returns the offset at which to continue. */
    private int read(int digit) {
        ParsedNumber numeral = ParsedNumber.read(bytes, isSign(digit - 1) ? digit - 1 : digit, to);
        if (numeral == null) {
            return Ascii.skipDigits(bytes, digit, to);
        }
        if (isLatitude(numeral)) {
            // A faulty gateway has joined another station's packet to this one.
            return to;
        }
        Prefix prefix = prefix(numeral.start());
        boolean runsOn = firmware.runsOn() && followsOnlyReadings(prefix.attached() ? prefix.start() : numeral.start());
        ReadingCandidate candidate =
                toCandidate(prefix, numeral, runsOn ? runOnSuffix(numeral.end()) : suffix(numeral.end()));
        if (candidate == null
                || endsLongerToken(candidate, numeral)
                || (!runsOn && startsLongerToken(candidate, numeral))
                || isInWebAddress(digit)) {
            return numeral.end();
        }
        found.add(candidate);
        return candidate.end();
    }

    private @Nullable ReadingCandidate toCandidate(Prefix prefix, ParsedNumber numeral, Suffix suffix) {
        ReadingLabel label = prefix.label();
        ReadingUnit unit = suffix.unit();
        if (label == ReadingLabel.NOT_MEASURED) {
            return null;
        }
        Quantity labelled = label == null || unit == null ? null : label.quantityWith(unit);
        if (unit != null && (labelled != null || !prefix.attached())) {
            ReadingCandidate candidate = withUnit(prefix, numeral, suffix, unit, labelled);
            if (candidate != null) {
                return candidate;
            }
        }
        Quantity quantity = label == null ? null : label.quantityWithoutUnit(numeral);
        boolean tight = prefix.assigns() || prefix.attached();
        boolean certain = label != ReadingLabel.SAT || at(wordEnd(prefix.start())) == '=';
        boolean refused = (label == ReadingLabel.SAT && !tight) || (unit != null && !suffix.spaced());
        if (quantity == null || refused || isRating(numeral.end())) {
            return null;
        }
        return new ReadingCandidate(prefix.start(), numeral.end(), quantity, 0, numeral.value(), null, certain, true);
    }

    private @Nullable ReadingCandidate withUnit(
            Prefix prefix, ParsedNumber numeral, Suffix suffix, ReadingUnit unit, @Nullable Quantity labelled) {
        boolean letter = prefix.label() == ReadingLabel.LETTER;
        boolean firmwareUnit = firmware.units().contains(unit);
        boolean confirmed = (firmwareUnit && unit.evidence == ReadingUnit.Evidence.WITH_DECIMALS)
                || (labelled != null && (prefix.assigns() || !letter));
        // A one-letter unit after a space or in lower case is often something else, as in "aprx 2.9c".
        boolean weakUnit = unit != ReadingUnit.VOLT
                && (suffix.spaced()
                        ? suffix.end() - numeral.end() == 2
                        : suffix.end() - numeral.end() == 1 && Ascii.isLower(at(numeral.end())));
        boolean certain = switch (unit.evidence) {
            case ALONE -> true;
            case WITH_DECIMALS -> confirmed || (numeral.hasDecimals() && !weakUnit);
            default -> confirmed || (firmwareUnit && unit == ReadingUnit.SHORT_SATELLITES);
        };
        boolean refused = switch (unit) {
            case VOLT -> numeral.signed() || !(numeral.hasDecimals() || (confirmed && prefix.assigns()));
            case SHORT_HECTOPASCAL -> !firmwareUnit || !numeral.hasDecimals();
            case SHORT_SATELLITES -> !firmwareUnit || numeral.hasDecimals() || suffix.spaced();
            case SATELLITES, TRANSMISSIONS -> numeral.hasDecimals();
            case AMPERE, PERCENT -> !confirmed && !(firmwareUnit && numeral.hasDecimals());
            default -> false;
        };
        if (refused || (letter && prefix.attached()) || isRating(suffix.end())) {
            return null;
        }
        BigDecimal value = unit.toMetric(numeral.value());
        boolean dead = unit == ReadingUnit.VOLT && numeral.padded() && value.compareTo(MIN_PADDED_VOLTS) < 0;
        return new ReadingCandidate(
                labelled == null ? numeral.start() : prefix.start(),
                suffix.end(),
                requireNonNullElse(labelled, unit.quantity),
                0,
                value,
                unit,
                certain,
                !dead);
    }

    /** A dash after a word or number is a hyphen ({@code GATE-15F}), except after a reading or temperature label. */
    private boolean isSign(int at) {
        return (at(at) == '-' || at(at) == '+')
                && at(at - 1) != '-'
                && (!isAlphanumeric(at - 1) || at == lastEnd() || labelBefore(at) == ReadingLabel.TEMPERATURE);
    }

    private Prefix prefix(int number) {
        int end = number;
        boolean assigns = false;
        for (; number - end < 3 && (at(end - 1) == ' ' || at(end - 1) == ':' || at(end - 1) == '='); end--) {
            assigns |= at(end - 1) != ' ';
        }
        if (end < number && end - 3 > from && Ascii.startsWith(bytes, end - 3, end, " is")) {
            end -= 3;
        } else if (end < number && at(end - 1) == '.') {
            end--;
        }
        int start = wordStart(end);
        boolean attached = end == number && start < end;
        // The H of "IC-2730H" is not a label, and "max temp" is a maximum rather than a current temperature.
        ReadingLabel label = !attached && start != lastEnd() && Ascii.isDigit(at(start - 1))
                ? null
                : ReadingLabel.of(bytes, start, end);
        boolean qualified =
                label != null && at(start - 1) == ' ' && labelBefore(start - 1) == ReadingLabel.NOT_MEASURED;
        return new Prefix(qualified ? ReadingLabel.NOT_MEASURED : label, start, attached, assigns);
    }

    private Suffix suffix(int number) {
        boolean spaced = at(number) == ' ';
        int at = spaced ? number + 1 : number;
        if (at(at) == '%') {
            int word = at(at + 1) == ' ' ? at + 2 : at + 1;
            int end = wordEnd(word);
            return ReadingUnit.of(bytes, word, end) == ReadingUnit.RELATIVE_HUMIDITY
                    ? new Suffix(ReadingUnit.RELATIVE_HUMIDITY, end, spaced)
                    : new Suffix(ReadingUnit.PERCENT, at + 1, spaced);
        }
        if (at(at) == 0xE2 && at(at + 1) == 0x84 && at(at + 2) == 0x83) {
            // U+2103, the single character for degrees Celsius, in UTF-8.
            return new Suffix(ReadingUnit.DEGREES_CELSIUS, at + 3, spaced);
        }
        int word = afterDegrees(at);
        int end = wordEnd(word);
        ReadingUnit unit = ReadingUnit.of(bytes, word, end);
        return new Suffix(unit == null || word == at ? unit : unit.inDegrees(), end, spaced);
    }

    /** Like {@link #suffix}, but also accepts V, C or F with text directly after it, as in {@code 21CAnna}. */
    private Suffix runOnSuffix(int number) {
        Suffix whole = suffix(number);
        return whole.unit() == null && "VCF".indexOf(at(number)) >= 0
                ? new Suffix(ReadingUnit.of(bytes, number, number + 1), number + 1, false)
                : whole;
    }

    /** Skips a degree sign (UTF-8, Latin-1 or code page 437) or a substitute: an ordinal sign, *, ' or "deg". */
    private int afterDegrees(int start) {
        int at = at(start) == 0xC2 ? start + 1 : start;
        int end = switch (at(at)) {
            case 0xB0, 0xBA, 0xF8, '*', '\'' -> at + 1;
            case 'd', 'D' -> Ascii.startsWith(bytes, at + 1, to, "eg ") ? at + 3 : start;
            default -> start;
        };
        return end > start && at(end) == ' ' ? end + 1 : end;
    }

    /** Whether the candidate is only the end of a longer name, number or range. */
    private boolean endsLongerToken(ReadingCandidate candidate, ParsedNumber numeral) {
        int before = candidate.start() - 1;
        return candidate.start() != lastEnd()
                && (isAlphanumeric(before)
                        || at(before) == '#'
                        || at(before) == '$'
                        || (candidate.start() == numeral.start() && tiesToPrevious(before, numeral)));
    }

    /** Whether the candidate is only the start of a longer name, number or time. */
    private boolean startsLongerToken(ReadingCandidate candidate, ParsedNumber numeral) {
        int end = candidate.end();
        return Ascii.isDigit(at(end))
                ? !startsNumberWithUnit(end)
                : isAlphanumeric(end)
                        || (end == numeral.end() && ".:-/".indexOf(at(end)) >= 0 && Ascii.isDigit(at(end + 1)))
                        || (at(end) == '-' && !numeral.hasDecimals() && isAlphanumeric(end + 1));
    }

    /** Whether only readings and blanks come before this offset. */
    private boolean followsOnlyReadings(int start) {
        int at = from;
        for (ReadingCandidate earlier : found) {
            at = earlier.start() <= Ascii.skipBlanks(bytes, at, to) ? Math.max(at, earlier.end()) : at;
        }
        return Ascii.skipBlanks(bytes, at, to) >= start;
    }

    /** Whether the character before a number ties it to the preceding text, or leaves its sign unclear. */
    private boolean tiesToPrevious(int at, ParsedNumber numeral) {
        return switch (at(at)) {
            case '.' -> Ascii.isDigit(at(at - 1)) || !numeral.hasDecimals();
            case ':', ',' ->
                Ascii.isDigit(at(at - 1)) && at != lastEnd() && (!numeral.hasDecimals() || numeral.padded());
            case '~' -> Ascii.isDigit(at(at - 1));
            case ' ' -> at(at - 1) == '-' && at(at - 2) == ':';
            // The last byte of a Unicode minus sign or en dash.
            case 0x92, 0x93, 0x96 -> true;
            // This dash may be a minus sign or a hyphen. Only a voltage is safe to read, as it is never negative.
            case '-' -> Ascii.isDigit(at(at - 1)) || suffix(numeral.end()).unit() != ReadingUnit.VOLT;
            default -> false;
        };
    }

    private boolean isLatitude(ParsedNumber numeral) {
        int end = numeral.end();
        return end - numeral.start() == "4530.00".length()
                && numeral.decimals() == 2
                && (at(end) == 'N' || at(end) == 'S')
                && at(end + 1) != ' '
                && Ascii.isDigit(at(end + 2));
    }

    private boolean startsNumberWithUnit(int at) {
        ParsedNumber next = ParsedNumber.read(bytes, at, to);
        Suffix suffix = next == null ? null : suffix(next.end());
        return suffix != null && suffix.unit() != null && !suffix.spaced();
    }

    private boolean isRating(int end) {
        int word = at(end) == ' ' || at(end) == '-' ? end + 1 : end;
        return ReadingLabel.of(bytes, word, wordEnd(word)) == ReadingLabel.RATING;
    }

    /** Whether the digit is part of a web address. */
    private boolean isInWebAddress(int digit) {
        for (int at = digit - 1; at >= from && !Ascii.isBlank(bytes[at]); at--) {
            if (Ascii.startsWith(bytes, at, digit, "://")
                    || Ascii.startsWith(bytes, at, digit, "www.")
                    || (bytes[at] == '/' && at(wordStart(at) - 1) == '.' && at - wordStart(at) >= 2)) {
                return true;
            }
        }
        return false;
    }

    private @Nullable ReadingLabel labelBefore(int end) {
        return ReadingLabel.of(bytes, wordStart(end), end);
    }

    private int wordStart(int end) {
        int at = end;
        while (at > lastEnd() && Ascii.isLetter(at(at - 1))) {
            at--;
        }
        return at;
    }

    private int wordEnd(int start) {
        int at = start;
        while (Ascii.isLetter(at(at))) {
            at++;
        }
        return at;
    }

    private int lastEnd() {
        return found.isEmpty() ? -1 : found.get(found.size() - 1).end();
    }

    private boolean isAlphanumeric(int index) {
        return Ascii.isLetter(at(index)) || Ascii.isDigit(at(index));
    }

    /** The byte at this index, or 0 outside the scanned range. */
    private int at(int index) {
        return index >= from && index < to ? bytes[index] & 0xFF : 0;
    }
}

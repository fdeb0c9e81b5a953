package org.aprstelemetry.codec;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the numbers in a text that a unit or a label speaks for. */
final class ReadingScanner {

    /** A regulator needs more than this, so a tracker that writes less has nothing on that input. */
    private static final BigDecimal LEAST_PADDED_VOLTS = BigDecimal.valueOf(3);

    /** What a unit may start with in ASCII, besides a letter. */
    private static final CharacterSet SIGNS = CharacterSet.of("%*'");

    /** What may stand between a label and its number. */
    private static final CharacterSet JOINTS = CharacterSet.of(" :=.+-");

    private static final int LONGEST_JOINT = 5;

    private final byte[] bytes;
    private final int from;
    private final int to;
    private final KnownFirmware firmware;
    private final List<ReadingCandidate> found;

    /** What follows a number. */
    private record Suffix(@Nullable ReadingUnit unit, int end, boolean spaced) {}

    /** What comes before a number. */
    private record Prefix(@Nullable ReadingLabel label, int start, boolean glued, boolean assigns) {}

    private ReadingScanner(byte[] bytes, int from, int to, KnownFirmware firmware, List<ReadingCandidate> found) {
        this.bytes = bytes;
        this.from = from;
        this.to = to;
        this.firmware = firmware;
        this.found = found;
    }

    /** Adds what a range mentions. */
    static void scan(byte[] bytes, int from, int to, KnownFirmware firmware, List<ReadingCandidate> found) {
        ReadingScanner scanner = new ReadingScanner(bytes, from, to, firmware, found);
        for (int at = ByteSearch.findDigit(bytes, from, to); at < to; ) {
            int end = scanner.plainEnd(at);
            at = ByteSearch.findDigit(bytes, end < 0 ? scanner.read(at) : end, to);
        }
    }

    /** Spares most numbers the rest: the end of those digits, if they have neither a unit nor a label; else -1. */
    private int plainEnd(int digit) {
        int end = Ascii.skipDigits(bytes, digit, to);
        if (at(end) == '.' && Ascii.isDigit(at(end + 1))) {
            end = Ascii.skipDigits(bytes, end + 1, to);
        }
        boolean latitude = end - digit >= "4530.00".length() - 1 && (at(end) == 'N' || at(end) == 'S');
        return latitude || end - digit > ParsedNumber.MOST_DIGITS || mayHaveUnit(end) || mayHaveLabel(digit) ? -1 : end;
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
                || SIGNS.has(first)
                || (first == '.' && Ascii.isLower(at(start + 1)))
                || (first == ',' && Ascii.isDigit(at(start + 1)));
    }

    private boolean mayHaveLabel(int digit) {
        int end = digit;
        while (digit - end < LONGEST_JOINT && JOINTS.has(at(end - 1))) {
            end--;
        }
        ReadingLabel label = Ascii.isLetter(at(end - 1)) ? labelBefore(end) : null;
        return (label != null && label != ReadingLabel.LETTER) || (at(end - 1) == 's' && at(end - 2) == 'i');
    }

    /** Returns where to go on. */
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
        boolean runsOn = firmware.runsOn() && isInOpening(prefix.glued() ? prefix.start() : numeral.start());
        ReadingCandidate mention =
                mention(prefix, numeral, runsOn ? shortSuffix(numeral.end()) : suffix(numeral.end()));
        if (mention == null
                || isJoined(mention, numeral)
                || (!runsOn && isContinued(mention, numeral))
                || isInAddress(digit)) {
            return numeral.end();
        }
        found.add(mention);
        return mention.end();
    }

    private @Nullable ReadingCandidate mention(Prefix prefix, ParsedNumber numeral, Suffix suffix) {
        ReadingLabel label = prefix.label();
        ReadingUnit unit = suffix.unit();
        if (label == ReadingLabel.NOT_NOW) {
            return null;
        }
        Quantity labelled = label == null || unit == null ? null : label.with(unit);
        if (unit != null && (labelled != null || !prefix.glued())) {
            ReadingCandidate mention = withUnit(prefix, numeral, suffix, unit, labelled);
            if (mention != null) {
                return mention;
            }
        }
        Quantity quantity = label == null ? null : label.alone(numeral);
        boolean tight = prefix.assigns() || prefix.glued();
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
        boolean own = firmware.units().contains(unit);
        boolean vouched = (own && unit.proof == ReadingUnit.Proof.WITH_DECIMALS)
                || (labelled != null && (prefix.assigns() || !letter));
        // After a space or in lower case, one letter is as often a part of something else, as in "aprx 2.9c".
        boolean loose = unit != ReadingUnit.VOLT
                && (suffix.spaced()
                        ? suffix.end() - numeral.end() == 2
                        : suffix.end() - numeral.end() == 1 && Ascii.isLower(at(numeral.end())));
        boolean certain = switch (unit.proof) {
            case ALONE -> true;
            case WITH_DECIMALS -> vouched || (numeral.hasDecimals() && !loose);
            default -> vouched || (own && unit == ReadingUnit.SHORT_SATELLITES);
        };
        boolean refused = switch (unit) {
            case VOLT -> numeral.signed() || !(numeral.hasDecimals() || (vouched && prefix.assigns()));
            case SHORT_HECTOPASCAL -> !own || !numeral.hasDecimals();
            case SHORT_SATELLITES -> !own || numeral.hasDecimals() || suffix.spaced();
            case SATELLITES, TRANSMISSIONS -> numeral.hasDecimals();
            case AMPERE, PERCENT -> !vouched && !(own && numeral.hasDecimals());
            default -> false;
        };
        if (refused || (letter && prefix.glued()) || isRating(suffix.end())) {
            return null;
        }
        BigDecimal value = unit.toMetric(numeral.value());
        boolean dead = unit == ReadingUnit.VOLT && numeral.padded() && value.compareTo(LEAST_PADDED_VOLTS) < 0;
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

    /** A dash after a word or number joins the two, as in {@code GATE-15F}. After a reading it can only be a sign. */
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
        boolean glued = end == number && start < end;
        // The end of "IC-2730H" is no label, and "max temp" is a maximum.
        ReadingLabel label = !glued && start != lastEnd() && Ascii.isDigit(at(start - 1))
                ? null
                : ReadingLabel.of(bytes, start, end);
        boolean qualified = label != null && at(start - 1) == ' ' && labelBefore(start - 1) == ReadingLabel.NOT_NOW;
        return new Prefix(qualified ? ReadingLabel.NOT_NOW : label, start, glued, assigns);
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
            // The one character for degrees Celsius, in UTF-8.
            return new Suffix(ReadingUnit.DEGREES_CELSIUS, at + 3, spaced);
        }
        int word = afterDegrees(at);
        int end = wordEnd(word);
        ReadingUnit unit = ReadingUnit.of(bytes, word, end);
        return new Suffix(unit == null || word == at ? unit : unit.inDegrees(), end, spaced);
    }

    /** The unit of one capital, where text may follow it at once. */
    private Suffix shortSuffix(int number) {
        Suffix whole = suffix(number);
        return whole.unit() == null && "VCF".indexOf(at(number)) >= 0
                ? new Suffix(ReadingUnit.of(bytes, number, number + 1), number + 1, false)
                : whole;
    }

    /** Degrees are written in UTF-8, Latin-1 or the PC's code page, as an ordinal sign, a star or a word. */
    private int afterDegrees(int start) {
        int at = at(start) == 0xC2 ? start + 1 : start;
        int end = switch (at(at)) {
            case 0xB0, 0xBA, 0xF8, '*', '\'' -> at + 1;
            case 'd', 'D' -> Ascii.startsWith(bytes, at + 1, to, "eg ") ? at + 3 : start;
            default -> start;
        };
        return end > start && at(end) == ' ' ? end + 1 : end;
    }

    /** Whether it ends a longer name, number or range. */
    private boolean isJoined(ReadingCandidate mention, ParsedNumber numeral) {
        int before = mention.start() - 1;
        return mention.start() != lastEnd()
                && (isAlphanumeric(before)
                        || at(before) == '#'
                        || at(before) == '$'
                        || (mention.start() == numeral.start() && isJoint(before, numeral)));
    }

    /** Whether it starts a longer name, number or time. */
    private boolean isContinued(ReadingCandidate mention, ParsedNumber numeral) {
        int end = mention.end();
        return Ascii.isDigit(at(end))
                ? !startsMeasure(end)
                : isAlphanumeric(end)
                        || (end == numeral.end() && ".:-/".indexOf(at(end)) >= 0 && Ascii.isDigit(at(end + 1)))
                        || (at(end) == '-' && !numeral.hasDecimals() && isAlphanumeric(end + 1));
    }

    /** Whether only readings and blanks come before this place. */
    private boolean isInOpening(int start) {
        int at = from;
        for (ReadingCandidate earlier : found) {
            at = earlier.start() <= Ascii.skipBlanks(bytes, at, to) ? Math.max(at, earlier.end()) : at;
        }
        return Ascii.skipBlanks(bytes, at, to) >= start;
    }

    /** A dash that is no plain sign leaves the sign in doubt, which matters to all but a voltage. */
    private boolean isJoint(int at, ParsedNumber numeral) {
        return switch (at(at)) {
            case '.' -> Ascii.isDigit(at(at - 1)) || !numeral.hasDecimals();
            case ':', ',' ->
                Ascii.isDigit(at(at - 1)) && at != lastEnd() && (!numeral.hasDecimals() || numeral.padded());
            case '~' -> Ascii.isDigit(at(at - 1));
            case ' ' -> at(at - 1) == '-' && at(at - 2) == ':';
            // The last byte of a typographer's minus or dash.
            case 0x92, 0x93, 0x96 -> true;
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

    private boolean startsMeasure(int at) {
        ParsedNumber next = ParsedNumber.read(bytes, at, to);
        Suffix suffix = next == null ? null : suffix(next.end());
        return suffix != null && suffix.unit() != null && !suffix.spaced();
    }

    private boolean isRating(int end) {
        int word = at(end) == ' ' || at(end) == '-' ? end + 1 : end;
        return ReadingLabel.of(bytes, word, wordEnd(word)) == ReadingLabel.PART;
    }

    /** Whether the word up to here is a web or mail address. */
    private boolean isInAddress(int digit) {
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

    /** A byte of the range, or 0 outside it. */
    private int at(int index) {
        return index >= from && index < to ? bytes[index] & 0xFF : 0;
    }
}

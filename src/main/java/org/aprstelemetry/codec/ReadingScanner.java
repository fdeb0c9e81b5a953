package org.aprstelemetry.codec;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the numbers in a text that have a unit or a label, and adds each as a {@link ReadingCandidate}. */
final class ReadingScanner {
    /** A regulator needs more than this, so a lower zero-padded voltage means that the input is not connected. */
    private static final BigDecimal MIN_PADDED_VOLTS = BigDecimal.valueOf(3);

    /** The characters that may come between a label and its number. */
    private static final CharacterSet LABEL_SEPARATORS = CharacterSet.of(" :=.+-");

    private static final int MAX_SEPARATORS = 5;

    private final ScannedText text;
    private final KnownFirmware firmware;

    private ReadingScanner(ScannedText text, KnownFirmware firmware) {
        this.text = text;
        this.firmware = firmware;
    }

    static void scan(byte[] bytes, int from, int to, KnownFirmware firmware, List<ReadingCandidate> found) {
        ReadingScanner scanner = new ReadingScanner(new ScannedText(bytes, from, to, found), firmware);
        for (int at = ByteSearch.findDigit(bytes, from, to); at < to; ) {
            int end = scanner.skipPlainNumber(at);
            at = ByteSearch.findDigit(bytes, end < 0 ? scanner.read(at) : end, to);
        }
    }

    /** A fast path for most numbers: returns the number's end if it has neither a unit nor a label, otherwise -1. */
    private int skipPlainNumber(int digit) {
        int end = Ascii.skipDigits(text.bytes(), digit, text.to());
        if (text.at(end) == '.' && text.isDigit(end + 1)) {
            end = Ascii.skipDigits(text.bytes(), end + 1, text.to());
        }
        boolean latitude = end - digit >= "4530.00".length() - 1 && (text.at(end) == 'N' || text.at(end) == 'S');
        return latitude || end - digit > ParsedNumber.MAX_DIGITS || mayHaveUnit(end) || mayHaveLabel(digit) ? -1 : end;
    }

    /** The unit may also come after decimals that are not read yet, or at the end of a range. */
    private boolean mayHaveUnit(int number) {
        int start = text.afterSpace(number);
        int first = text.at(start);
        return UnitSuffix.mayStartAt(start, text)
                || (firmware.runsOn() && Ascii.isLetter(first))
                || (first == '.' && Ascii.isLower(text.at(start + 1)))
                || (first == ',' && text.isDigit(start + 1))
                || NumberSurroundings.afterRangeSign(number, text) >= 0;
    }

    private boolean mayHaveLabel(int digit) {
        int end = digit;
        while (digit - end < MAX_SEPARATORS && LABEL_SEPARATORS.has(text.at(end - 1))) {
            end--;
        }
        ReadingLabel label = Ascii.isLetter(text.at(end - 1)) ? text.labelBefore(end) : null;
        return label != null && label != ReadingLabel.LETTER && (label != ReadingLabel.VOLT_LETTER || end < digit);
    }

    /** Adds the number at this digit if it is a candidate, and returns the offset at which to continue. */
    private int read(int digit) {
        ParsedNumber numeral = ParsedNumber.read(text.bytes(), isSign(digit - 1) ? digit - 1 : digit, text.to());
        if (numeral == null) {
            return Ascii.skipDigits(text.bytes(), digit, text.to());
        }
        if (NumberSurroundings.isLatitude(numeral, text)) {
            // A faulty gateway has joined another station's packet to this one.
            return text.to();
        }
        int rangeEnd = NumberSurroundings.rangeEnd(numeral, text);
        if (rangeEnd >= 0) {
            return rangeEnd;
        }
        LabelPrefix prefix = LabelPrefix.before(numeral.start(), text);
        boolean runsOn = firmware.runsOn() && followsOnlyReadings(prefix.attached() ? prefix.start() : numeral.start());
        ReadingCandidate candidate = toCandidate(
                prefix,
                numeral,
                runsOn ? UnitSuffix.runningOn(numeral.end(), text) : UnitSuffix.after(numeral.end(), text));
        if (candidate == null
                || NumberSurroundings.endsLongerToken(candidate, numeral, text)
                || (!runsOn && NumberSurroundings.startsLongerToken(candidate, numeral, text))
                || NumberSurroundings.isLimitOrRate(numeral, candidate.end(), text)
                || NumberSurroundings.isInWebAddress(digit, text)) {
            return numeral.end();
        }
        text.found().add(candidate);
        return candidate.end();
    }

    private @Nullable ReadingCandidate toCandidate(LabelPrefix prefix, ParsedNumber numeral, UnitSuffix suffix) {
        ReadingLabel label = prefix.label();
        ReadingUnit unit = suffix.unit();
        boolean place = label == ReadingLabel.PLACE
                && !prefix.assigns()
                && !numeral.hasDecimals()
                && suffix.end() == numeral.end() + 1;
        if (label == ReadingLabel.NOT_MEASURED || place) {
            return null;
        }
        Quantity labelled = label == null || unit == null ? null : label.quantityWith(unit);
        ReadingCandidate candidate = unit != null && (labelled != null || !prefix.attached())
                ? withUnit(prefix, numeral, suffix, unit, labelled)
                : null;
        return candidate != null || label == null || (unit != null && !suffix.spaced())
                ? candidate
                : withoutUnit(prefix, label, numeral);
    }

    private @Nullable ReadingCandidate withoutUnit(LabelPrefix prefix, ReadingLabel label, ParsedNumber numeral) {
        Quantity quantity = label.quantityWithoutUnit(numeral);
        boolean refused = switch (label) {
            case SAT -> !prefix.assigns() && !prefix.attached();
            // A small v is a version's.
            case VOLT_LETTER -> !prefix.assigns() || Ascii.isLower(text.at(prefix.start()));
            default -> false;
        };
        if (quantity == null || refused || NumberSurroundings.isQualifiedAfter(numeral.end(), text)) {
            return null;
        }
        boolean certain =
                (label != ReadingLabel.SAT && !label.isLetter()) || text.at(text.wordEnd(prefix.start())) == '=';
        return new ReadingCandidate(prefix.start(), numeral.end(), quantity, 0, numeral.value(), null, certain, true);
    }

    private @Nullable ReadingCandidate withUnit(
            LabelPrefix prefix,
            ParsedNumber numeral,
            UnitSuffix suffix,
            ReadingUnit unit,
            @Nullable Quantity labelled) {
        boolean letter = prefix.label() != null && prefix.label().isLetter();
        boolean confirmed = labelled != null && (prefix.assigns() || !letter);
        // Where the operator's text runs on, a number after one of its words is not the firmware's.
        boolean firmwareUnit =
                firmware.units().contains(unit) && !(firmware.runsOn() && Ascii.isLetter(text.at(prefix.start())));
        // A one-letter unit after a space or in lower case is often something else, as in "aprx 2.9c".
        boolean weakUnit = unit != ReadingUnit.VOLT
                && (suffix.spaced()
                        ? suffix.end() - numeral.end() == 2
                        : suffix.end() - numeral.end() == 1 && Ascii.isLower(text.at(numeral.end())));
        boolean certain = confirmed
                || switch (unit.evidence) {
                    case ALONE -> true;
                    case WITH_DECIMALS -> firmwareUnit || (numeral.hasDecimals() && !weakUnit);
                    case IN_FIRMWARE -> unit == ReadingUnit.SHORT_SATELLITES;
                    case WITH_SIGN -> numeral.signed();
                    case NEXT_TO_READING, WITH_LABEL -> false;
                };
        boolean lacksEvidence = switch (unit.evidence) {
            case WITH_LABEL, WITH_SIGN -> !certain;
            case IN_FIRMWARE -> !firmwareUnit;
            default -> false;
        };
        boolean wrongForm = switch (unit) {
            case VOLT -> numeral.digits() < 0 || !(numeral.hasDecimals() || (confirmed && prefix.assigns()));
            case SHORT_HECTOPASCAL -> !numeral.hasDecimals();
            case SHORT_SATELLITES -> numeral.hasDecimals() || suffix.spaced();
            case SATELLITES, SATELLITES_AND_QUALITY, TRANSMISSIONS -> numeral.hasDecimals();
            default -> false;
        };
        if (lacksEvidence
                || wrongForm
                || (letter && prefix.attached())
                || NumberSurroundings.isQualifiedAfter(suffix.end(), text)) {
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

    /** A dash after a word or number is a hyphen ({@code GATE-15F}), except after a reading or a signed one's label. */
    private boolean isSign(int at) {
        if ((text.at(at) != '-' && text.at(at) != '+') || text.at(at - 1) == '-') {
            return false;
        }
        ReadingLabel label = text.labelBefore(at);
        return !text.isAlphanumeric(at - 1)
                || at == text.lastEnd()
                || label == ReadingLabel.TEMPERATURE
                || label == ReadingLabel.CLIMB;
    }

    /** Whether only readings and blanks come before this offset. */
    private boolean followsOnlyReadings(int start) {
        int at = text.from();
        for (ReadingCandidate earlier : text.found()) {
            at = earlier.start() <= Ascii.skipBlanks(text.bytes(), at, text.to()) ? Math.max(at, earlier.end()) : at;
        }
        return Ascii.skipBlanks(text.bytes(), at, text.to()) >= start;
    }
}

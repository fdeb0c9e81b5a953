package org.aprstelemetry.codec;

import org.jspecify.annotations.Nullable;

/**
 * The word before a number.
 *
 * @param attached whether nothing is between the word and the number
 * @param assigns whether ":" or "=" is between them
 */
record LabelPrefix(@Nullable ReadingLabel label, int start, boolean attached, boolean assigns) {
    private static final CharacterSet BEFORE_NUMBER = CharacterSet.of(" :=");
    private static final CharacterSet BETWEEN_WORDS = CharacterSet.of(" _.");
    private static final int MAX_SEPARATORS = 3;

    static LabelPrefix before(int number, ScannedText text) {
        int end = number;
        boolean assigns = false;
        for (; number - end < MAX_SEPARATORS && BEFORE_NUMBER.has(text.at(end - 1)); end--) {
            assigns |= text.at(end - 1) != ' ';
        }
        int bracket = text.at(end - 1) == ')' ? Ascii.findLast(text.bytes(), text.from(), end, '(') : -1;
        if (assigns && bracket >= 0 && text.labelBefore(end - 1) != ReadingLabel.DERIVED) {
            // What is in brackets, as in "Tmax(24h)=", is not the label.
            end = bracket;
        } else if (end < number && (text.at(end - 1) == '.' || (assigns && text.at(end - 1) == ')'))) {
            end--;
        } else if (end < number
                && text.labelBefore(end) == ReadingLabel.FILLER
                && text.at(text.wordStart(end) - 1) == ' ') {
            end = text.wordStart(end) - 1;
        }
        int start = text.wordStart(end);
        boolean attached = end == number && start < end;
        if (!attached && start != text.lastEnd() && text.isDigit(start - 1)) {
            // The H of "IC-2730H" is not a label.
            return new LabelPrefix(null, start, false, assigns);
        }
        ReadingLabel label = ReadingLabel.of(text.bytes(), start, end);
        boolean ruledOut =
                ReadingLabel.rulesOut(text.bytes(), start, end) || (label != null && isQualified(start, text));
        return new LabelPrefix(ruledOut ? ReadingLabel.NOT_MEASURED : label, start, attached, assigns);
    }

    /** Whether a word such as "max", or a Greek capital delta in UTF-8, stands before the label. */
    private static boolean isQualified(int start, ScannedText text) {
        return (BETWEEN_WORDS.has(text.at(start - 1))
                        && ReadingLabel.rulesOut(text.bytes(), text.wordStart(start - 1), start - 1))
                || (text.at(start - 2) == 0xCE && text.at(start - 1) == 0x94);
    }
}

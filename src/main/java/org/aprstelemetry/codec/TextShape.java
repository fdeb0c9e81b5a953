package org.aprstelemetry.codec;

/** Tells what a person wrote from Base91 digits, which are letters and punctuation in any order. */
final class TextShape {

    private static final int SHORTEST_WORD = 4;
    private static final int LONGEST_UNIT = 3;
    private static final CharacterSet VOWELS = CharacterSet.of("aeiouyAEIOUY");
    private static final CharacterSet BETWEEN_WORDS = CharacterSet.of(" .,:/-+=%_@|");
    private static final CharacterSet OPENING = CharacterSet.of("#(");
    private static final CharacterSet CLOSING = CharacterSet.of("%).");

    private TextShape() {}

    /** Whether it has a space, a decimal number or a whole word, as a block has only by rare chance. */
    static boolean isText(byte[] bytes, int from, int to) {
        int letters = 0;
        boolean hasVowel = false;
        boolean hasWord = false;
        boolean hasSpaceOrDecimal = false;
        for (int at = from; at < to; at++) {
            byte c = bytes[at];
            if (!isLetterOrDigit(c) && !BETWEEN_WORDS.has(c)) {
                return false;
            }
            letters = Ascii.isLetter(c) ? letters + 1 : 0;
            hasVowel = letters > 0 && (hasVowel || VOWELS.has(c));
            hasWord |= letters >= SHORTEST_WORD && hasVowel;
            boolean isBetweenDigits =
                    at > from && at + 1 < to && Ascii.isDigit(bytes[at - 1]) && Ascii.isDigit(bytes[at + 1]);
            hasSpaceOrDecimal |= c == ' ' || (isBetweenDigits && (c == '.' || c == ','));
        }
        return hasSpaceOrDecimal || (hasWord && mayBeText(bytes, from, to));
    }

    /** Whether it is made of words, abbreviations and numbers with units, such as FN42 or 2m/70cm. Some blocks are too. */
    static boolean mayBeText(byte[] bytes, int from, int to) {
        int first = OPENING.has(bytes[from]) ? from + 1 : from;
        int last = CLOSING.has(bytes[to - 1]) ? to - 1 : to;
        for (int at = first, end; at < last; at = end) {
            end = at + 1;
            if (Ascii.isLetter(bytes[at])) {
                while (end < last && Ascii.isLetter(bytes[end])) {
                    end++;
                }
                boolean isUnit = at > first && Ascii.isDigit(bytes[at - 1]) && end - at <= LONGEST_UNIT;
                if (!isUnit && !isWord(bytes, at, end)) {
                    return false;
                }
            } else if (!Ascii.isDigit(bytes[at])
                    && !(BETWEEN_WORDS.has(bytes[at]) && at > first && end < last && isLetterOrDigit(bytes[end]))) {
                return false;
            }
        }
        return true;
    }

    /** Takes letters. A word is all capitals, or each of its parts has a vowel, as in Digi, iGate and LoRa. */
    private static boolean isWord(byte[] bytes, int from, int to) {
        boolean isCapitals = true;
        boolean partHasVowel = false;
        boolean allHaveVowels = true;
        for (int at = from; at < to; at++) {
            boolean isUpper = Ascii.isUpper(bytes[at]);
            isCapitals &= isUpper;
            if (isUpper && at > from) {
                allHaveVowels &= partHasVowel && !Ascii.isUpper(bytes[at - 1]);
                partHasVowel = false;
            }
            partHasVowel |= VOWELS.has(bytes[at]);
        }
        return isCapitals || (allHaveVowels && partHasVowel);
    }

    private static boolean isLetterOrDigit(byte c) {
        return Ascii.isLetter(c) || Ascii.isDigit(c);
    }
}

package org.aprstelemetry.codec;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** How a firmware writes readings that have no units. */
sealed interface FirmwareLayout {

    /** The readings that start a text; none unless the text is in this layout. */
    List<ReadingCandidate> read(byte[] bytes, int from, int to);

    /**
     * What a whole number stands for.
     *
     * @param decimals how many of its digits are behind the point
     */
    record Field(Quantity quantity, int number, int decimals) {

        ReadingCandidate of(int start, ParsedNumber numeral) {
            BigDecimal value = numeral.value().movePointLeft(decimals);
            return new ReadingCandidate(start, numeral.end(), quantity, number, value, null, true, true);
        }
    }

    /** A capital before each number, as in {@code P12S8T-21}. Any may be missing, and unknown ones are passed over. */
    record Lettered(Map<Character, Field> fields) implements FirmwareLayout {

        /** One letter and a number may as well be the operator's text. */
        private static final int FEWEST = 2;

        @Override
        public List<ReadingCandidate> read(byte[] bytes, int from, int to) {
            List<ReadingCandidate> found = new ArrayList<>();
            for (int at = from; at < to; ) {
                int letter = bytes[at] == '/' ? at + 1 : at;
                ParsedNumber numeral =
                        letter < to && Ascii.isUpper(bytes[letter]) ? ParsedNumber.read(bytes, letter + 1, to) : null;
                if (numeral == null || numeral.hasDecimals()) {
                    break;
                }
                Field field = fields.get((char) bytes[letter]);
                if (field != null) {
                    found.add(field.of(letter, numeral));
                }
                at = numeral.end();
            }
            return found.size() < FEWEST ? List.of() : found;
        }
    }

    /** Numbers in a fixed order after a prefix, with one character between them. An empty field is passed over. */
    record Listed(String prefix, char separator, List<Optional<Field>> fields) implements FirmwareLayout {

        @Override
        public List<ReadingCandidate> read(byte[] bytes, int from, int to) {
            if (!Ascii.startsWith(bytes, from, to, prefix)) {
                return List.of();
            }
            List<ReadingCandidate> found = new ArrayList<>();
            int at = from + prefix.length();
            for (Optional<Field> field : fields) {
                int end = ByteSearch.find(bytes, at, to, separator);
                ParsedNumber numeral = ParsedNumber.read(bytes, at, end);
                if (numeral == null || numeral.end() != end) {
                    return List.of();
                }
                field.ifPresent(known -> found.add(known.of(numeral.start(), numeral)));
                at = Ascii.skipBlanks(bytes, Math.min(end + 1, to), to);
            }
            return found;
        }
    }
}

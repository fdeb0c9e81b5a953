package org.aprstelemetry.codec;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** How a firmware writes readings that have no units. */
sealed interface FirmwareLayout {

    /** Returns the readings at the start of the text, or an empty list if the text is not in this layout. */
    List<ReadingCandidate> read(byte[] bytes, int from, int to);

    /**
     * The meaning of one number in a layout.
     *
     * @param number 1 for the firmware's first sensor of this quantity, 2 for its second
     * @param decimals how far to move the decimal point left, such as 3 for millivolts
     */
    record Field(Quantity quantity, int number, int decimals) {

        ReadingCandidate of(int start, ParsedNumber numeral) {
            BigDecimal value = numeral.value().movePointLeft(decimals);
            return new ReadingCandidate(start, numeral.end(), quantity, number, value, null, true, true);
        }
    }

    /** A capital letter before each number, as in {@code P12S8T-21}. Any may be missing; unknown ones are skipped. */
    record Lettered(Map<Character, Field> fields) implements FirmwareLayout {

        /** A single letter and number could be the operator's own text, so two known fields are required. */
        private static final int MIN_FIELDS = 2;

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
            return found.size() < MIN_FIELDS ? List.of() : found;
        }
    }

    /** Numbers in a fixed order after a prefix, split by a separator. An empty {@code Optional} skips a number. */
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

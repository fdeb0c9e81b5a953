package org.aprstelemetry.codec;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** How a firmware writes readings that have no units. */
sealed interface FirmwareLayout {
    /** Returns the readings in the range, in order, or an empty list if the text is not in this layout. */
    List<ReadingCandidate> read(byte[] bytes, int from, int to);

    /** Whether the layout is found only at the start of the comment. */
    default boolean startsComment() {
        return true;
    }
    /**
     * The meaning of one number in a layout.
     *
     * @param number 1 for the firmware's first sensor of this quantity, 2 for its second
     * @param decimals how far to move the decimal point left, such as 3 for millivolts
     */
    record Field(Quantity quantity, int number, int decimals) {

        ReadingCandidate of(int start, int end, ParsedNumber numeral) {
            BigDecimal value = numeral.value().movePointLeft(decimals);
            return new ReadingCandidate(start, end, quantity, number, value, null, true, true);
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
                    found.add(field.of(letter, numeral.end(), numeral));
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
                field.ifPresent(known -> found.add(known.of(numeral.start(), end, numeral)));
                at = Ascii.skipBlanks(bytes, Math.min(end + 1, to), to);
            }
            return found;
        }
    }

    /** A capital letter after each number, as in {@code -485T275P}. A letter alone stands for a missing sensor. */
    record Suffixed(Map<Character, Field> fields) implements FirmwareLayout {
        @Override
        public List<ReadingCandidate> read(byte[] bytes, int from, int to) {
            List<ReadingCandidate> found = new ArrayList<>();
            for (int at = from; at < to && bytes[at] != ' '; ) {
                ParsedNumber numeral = ParsedNumber.read(bytes, at, to);
                int letter = numeral == null ? at : numeral.end();
                Field field = letter < to ? fields.get((char) bytes[letter]) : null;
                if (field == null || (numeral != null && numeral.hasDecimals())) {
                    return List.of();
                }
                if (numeral != null) {
                    found.add(field.of(at, letter + 1, numeral));
                }
                at = letter + 1;
            }
            return found;
        }
    }

    /**
     * Fields such as {@code /Ti=12}, anywhere in the comment. Unknown keys are skipped.
     *
     * @param minFields how many known fields the text must have to be in this layout
     */
    record Keyed(Map<String, Field> fields, int minFields) implements FirmwareLayout {
        @Override
        public List<ReadingCandidate> read(byte[] bytes, int from, int to) {
            List<ReadingCandidate> found = new ArrayList<>();
            for (int equals = ByteSearch.find(bytes, from, to, '=');
                    equals < to;
                    equals = ByteSearch.find(bytes, equals + 1, to, '=')) {
                // The slash before the first key is missing when it was taken as the end of the altitude.
                int key = Math.max(from, Ascii.findLast(bytes, from, equals, '/') + 1);
                Field field = fields.get(Ascii.string(bytes, key, equals));
                ParsedNumber numeral = field == null ? null : ParsedNumber.read(bytes, equals + 1, to);
                if (field != null && numeral != null && isBare(field, numeral, bytes, to)) {
                    found.add(field.of(key, numeral.end(), numeral));
                }
            }
            return found.size() < minFields ? List.of() : found;
        }

        @Override
        public boolean startsComment() {
            return false;
        }

        /** Changed builds add a unit, or send volts for millivolts. The general rules read those. */
        private static boolean isBare(Field field, ParsedNumber numeral, byte[] bytes, int to) {
            return (numeral.end() == to || bytes[numeral.end()] == '/' || bytes[numeral.end()] == ' ')
                    && (field.decimals() == 0 || !numeral.hasDecimals());
        }
    }
}

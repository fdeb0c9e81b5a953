package org.aprstelemetry.codec;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Recognises text that is meant as a definition, but that no receiver will take for one. */
final class DefinitionMistakes {

    private static final Map<String, Definition.Kind> OTHER_SPELLINGS = Map.of(
            "PARAMS",
            Definition.Kind.PARM,
            "PARAMETER",
            Definition.Kind.PARM,
            "PARAMETERS",
            Definition.Kind.PARM,
            "EQUATION",
            Definition.Kind.EQNS,
            "EQ",
            Definition.Kind.EQNS,
            "EQU",
            Definition.Kind.EQNS,
            "EQUATIONS",
            Definition.Kind.EQNS);

    private static final int NAME_LENGTH = DefinitionParser.PREFIX_LENGTH - 1;
    private static final int LONGEST_SPELLING = 10;
    private static final CharacterSet SEPARATORS = CharacterSet.of(".,:;= -_");
    private static final CharacterSet COEFFICIENTS = CharacterSet.of("0123456789.,+-eE ");

    private DefinitionMistakes() {}

    /** Takes the text of an ordinary message. People write "Unit 5 is here" too, so the rest must fit as well. */
    static void warnIfMisspelt(PacketBuilder builder, int from, int to, boolean isToItself) {
        byte[] bytes = builder.bytes;
        int start = Ascii.skipBlanks(bytes, from, to);
        int end = start;
        while (end < to && end - start <= LONGEST_SPELLING && Ascii.isLetter(bytes[end])) {
            end++;
        }
        String word = Ascii.string(bytes, start, end).toUpperCase(Locale.ROOT);
        Definition.Kind kind = resembled(word);
        if (kind == null && isToItself && word.length() > NAME_LENGTH) {
            // The point may be missing, so that the first field follows the name at once.
            end = start + NAME_LENGTH;
            word = Ascii.string(bytes, start, end);
            kind = word.equals("PARM") ? Definition.Kind.PARM : word.equals("UNIT") ? Definition.Kind.UNIT : null;
        }
        int body = Ascii.skipBlanks(bytes, end, to);
        boolean hasPoint = body < to && bytes[body] == '.';
        body += body < to && SEPARATORS.has(bytes[body]) && !(kind == Definition.Kind.EQNS && bytes[body] == '-')
                ? 1
                : 0;
        if (kind == null || body == to) {
            return;
        }
        String fields = builder.text(body, to);
        boolean isList = fields.contains(",");
        boolean fits = switch (kind) {
            case EQNS -> isList && fields.chars().allMatch(c -> COEFFICIENTS.has((byte) c));
            case BITS ->
                fields.length() >= Telemetry.BITS
                        && fields.chars().limit(Telemetry.BITS).allMatch(c -> c == '0' || c == '1');
            case PARM, UNIT -> {
                // With one letter changed, it may be a word such as Park or Warm.
                if (word.length() == NAME_LENGTH && !word.chars().allMatch(c -> "PARMUNIT".indexOf(c) >= 0)) {
                    yield isList && !fields.contains(" ") && (isToItself || hasPoint);
                }
                yield isToItself
                        ? isList || !fields.strip().contains(" ") || (hasPoint && bytes[body] != ' ')
                        : isList && hasPoint && !fields.contains(", ");
            }
        };
        if (fits) {
            builder.warn(DecoderWarnings.misspelt(kind), from, body, kind + ".");
        }
    }

    /** Takes a definition, whose addressee stands from {@code from} to {@code to}. */
    static void warnIfAddresseeMisspelt(PacketBuilder builder, String addressee, int from, int to) {
        String source = requireNonNull(builder.header).source();
        if (!addressee.equals(source)
                && (addressee.equalsIgnoreCase(source) || addressee.equalsIgnoreCase(source + "-0"))) {
            builder.warn(DecoderWarnings.ADDRESSEE_MISSPELT, from, to, HeaderParser.padded(source));
        }
    }

    /** Takes an information field that starts at {@code from}, and whose text starts at {@code text}. */
    static void warnIfNoMessage(PacketBuilder builder, int from, int text) {
        byte[] bytes = builder.bytes;
        int limit = Math.min(builder.end, text + HeaderParser.LONGEST_NAME + 1);
        int colon = ByteSearch.find(bytes, text, limit, ':');
        String addressee = DefinitionParser.kind(bytes, text, builder.end) != null
                ? requireNonNull(builder.header).source()
                : colon < limit && DefinitionParser.kind(bytes, colon + 1, builder.end) != null
                        ? builder.text(text, colon).strip()
                        : null;
        if (addressee != null) {
            int start = DefinitionParser.kind(bytes, text, builder.end) != null ? text : colon + 1;
            builder.warn(
                    DecoderWarnings.DEFINITION_NOT_A_MESSAGE,
                    from,
                    start + DefinitionParser.PREFIX_LENGTH,
                    addressee.isEmpty()
                            ? null
                            : ":" + HeaderParser.padded(addressee) + ":"
                                    + builder.text(start, start + DefinitionParser.PREFIX_LENGTH));
        }
    }

    private static Definition.@Nullable Kind resembled(String word) {
        for (Definition.Kind kind : Definition.Kind.values()) {
            if (isWithinOneSlip(word, kind.name())) {
                return kind;
            }
        }
        return OTHER_SPELLINGS.get(word);
    }

    /** Whether at most one letter was added, lost or changed, or two were swapped. */
    private static boolean isWithinOneSlip(String word, String right) {
        int same = 0;
        while (same < Math.min(word.length(), right.length()) && word.charAt(same) == right.charAt(same)) {
            same++;
        }
        int sameAtEnd = 0;
        while (same + sameAtEnd < Math.min(word.length(), right.length())
                && word.charAt(word.length() - 1 - sameAtEnd) == right.charAt(right.length() - 1 - sameAtEnd)) {
            sameAtEnd++;
        }
        String written = word.substring(same, word.length() - sameAtEnd);
        String wanted = right.substring(same, right.length() - sameAtEnd);
        return (written.length() <= 1 && wanted.length() <= 1)
                || (written.length() == 2
                        && new StringBuilder(written).reverse().toString().equals(wanted));
    }
}

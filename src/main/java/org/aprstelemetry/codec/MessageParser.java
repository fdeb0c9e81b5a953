package org.aprstelemetry.codec;

/** Reads messages, and the telemetry definitions that travel as messages. */
final class MessageParser {

    /** A message number has up to five characters, also in the reply-ack scheme (two, a brace and two more). */
    private static final int LONGEST_NUMBER = 5;

    /** The addressee should be padded to nine characters, but stations send fewer and sometimes more. */
    private static final int LONGEST_PADDED_ADDRESSEE = 12;

    private MessageParser() {}

    static void read(PacketBuilder builder, int from) {
        byte[] bytes = builder.bytes;
        int limit = Math.min(builder.end, from + LONGEST_PADDED_ADDRESSEE + 1);
        int padded = from + HeaderParser.LONGEST_NAME;
        int colon = ByteSearch.find(bytes, from, limit, ':');
        String addressee = FreeText.name(bytes, from, withoutUnderscores(bytes, from, colon));
        if (colon == limit
                || (addressee.isEmpty() && colon != padded)
                || addressee.length() > HeaderParser.LONGEST_NAME) {
            builder.fail(DecoderErrors.BAD_MESSAGE);
            return;
        }
        int text = colon + 1;
        int end = Ascii.trimEnd(bytes, text, builder.end);
        int brace = numberStart(bytes, text, end);
        builder.mark("addressee", from, colon);

        checkForm(builder, from, colon, brace);
        Definition.Kind kind = addressee.isEmpty() ? null : DefinitionParser.kind(bytes, text, brace);
        if (kind == null) {
            builder.type = PacketType.MESSAGE;
            // A brace that is not followed by a message number belongs to the text.
            int number = brace + 1 < end && ByteSearch.find(bytes, brace, end, ' ') == end ? brace : end;
            builder.message = new Message(
                    addressee,
                    FreeText.trimmed(bytes, text, number),
                    number < end ? FreeText.orNull(bytes, number + 1, end) : null);
            DefinitionMistakes.warnIfMisspelt(builder, text, number, addressee.equalsIgnoreCase(builder.station));
            builder.mark("message", text, number);
            builder.mark("message-number", number, end);
            return;
        }
        builder.mark("message-number", brace, end);
        builder.type = PacketType.DEFINITION;
        DefinitionMistakes.warnIfAddresseeMisspelt(builder, addressee, from, colon);
        builder.station = addressee;
        builder.definition = DefinitionParser.parse(kind, bytes, text, brace, builder.limits);
        builder.mark("definition", text, brace);
        if (builder.definition == null) {
            builder.fail(kind == Definition.Kind.EQNS ? DecoderErrors.BAD_EQUATIONS : DecoderErrors.BAD_BIT_SENSE);
        } else {
            DefinitionParser.warnOfFields(builder, kind, text, brace);
        }
    }

    private static void checkForm(PacketBuilder builder, int from, int colon, int end) {
        byte[] bytes = builder.bytes;
        int last = Ascii.trimEnd(bytes, from, withoutUnderscores(bytes, from, colon));
        String addressee = HeaderParser.padded(builder.text(Ascii.skipBlanks(bytes, from, last), last));
        if (!addressee.equals(builder.text(from, colon))) {
            builder.warn(DecoderWarnings.ADDRESSEE_NOT_PADDED, from, colon, addressee);
        }
        int own = end - colon - 1 > PacketEncoder.LONGEST_MESSAGE ? SignalReport.start(bytes, colon + 1, end) : end;
        int length = own - colon - 1 > PacketEncoder.LONGEST_MESSAGE
                ? FreeText.trimmed(bytes, colon + 1, own).length()
                : 0;
        if (length > PacketEncoder.LONGEST_MESSAGE) {
            builder.warn(DecoderWarnings.messageTooLong(length), colon + 1, own);
        }
        builder.checkEncoding(colon + 1, end);
    }

    /** Strips padding typed as underscores, which people copy from documents. No callsign has an underscore. */
    private static int withoutUnderscores(byte[] bytes, int from, int to) {
        int end = from;
        while (end < to && HeaderParser.isCallsignCharacter(bytes[end])) {
            end++;
        }
        int padding = end;
        while (padding < to && (bytes[padding] == '_' || bytes[padding] == ' ')) {
            padding++;
        }
        return end > from && padding == to && to - from == HeaderParser.LONGEST_NAME ? end : to;
    }

    private static int numberStart(byte[] bytes, int from, int to) {
        int brace = Ascii.findLast(bytes, Math.max(from, to - LONGEST_NUMBER - 1), to, '{');
        return brace < 0 || ByteSearch.find(bytes, brace, to, ',') < to ? to : brace;
    }
}

package org.aprstelemetry.codec;

/** Reads messages, and the telemetry definitions that travel as messages. */
final class MessageParser {

    /** Five characters, or two, a brace and two more in the reply-ack scheme. */
    private static final int LONGEST_NUMBER = 5;

    /** Stations pad the nine characters too little, and now and then too much. */
    private static final int LONGEST_PADDED_ADDRESSEE = 12;

    private MessageParser() {}

    static void read(PacketBuilder draft, int from) {
        byte[] bytes = draft.bytes;
        int limit = Math.min(draft.end, from + LONGEST_PADDED_ADDRESSEE + 1);
        int padded = from + HeaderParser.LONGEST_NAME;
        int colon = ByteSearch.find(bytes, from, limit, ':');
        String addressee = FreeText.name(bytes, from, withoutUnderscores(bytes, from, colon));
        if (colon == limit
                || (addressee.isEmpty() && colon != padded)
                || addressee.length() > HeaderParser.LONGEST_NAME) {
            draft.fail(DecoderNotices.BAD_MESSAGE);
            return;
        }
        int text = colon + 1;
        int end = Ascii.trimEnd(bytes, text, draft.end);
        int brace = numberStart(bytes, text, end);
        draft.mark("addressee", from, colon);

        Definition.Kind kind = addressee.isEmpty() ? null : DefinitionParser.kind(bytes, text, brace);
        if (kind == null) {
            draft.type = PacketType.MESSAGE;
            // A brace that no number follows is text.
            int number = brace + 1 < end && ByteSearch.find(bytes, brace, end, ' ') == end ? brace : end;
            draft.message = new Message(
                    addressee,
                    FreeText.trimmed(bytes, text, number),
                    number < end ? FreeText.orNull(bytes, number + 1, end) : null);
            draft.mark("message", text, number);
            draft.mark("message-number", number, end);
            return;
        }
        draft.mark("message-number", brace, end);
        draft.type = PacketType.DEFINITION;
        draft.station = addressee;
        draft.definition = DefinitionParser.parse(kind, bytes, text, brace, draft.limits);
        draft.mark("definition", text, brace);
        if (draft.definition == null) {
            draft.fail(kind == Definition.Kind.EQNS ? DecoderNotices.BAD_EQUATIONS : DecoderNotices.BAD_BIT_SENSE);
        }
    }

    /** Documents show the padding as underscores, and people copy that. No callsign has one. */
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

package org.aprstelemetry.codec;

/** Reads messages, and the telemetry definitions that travel as messages. */
final class MessageParser {

    /** Five characters, or two, a brace and two more in the reply-ack scheme. */
    private static final int LONGEST_NUMBER = 5;

    /** Stations pad the nine characters too little, and now and then too much. */
    private static final int LONGEST_PADDED_ADDRESSEE = 12;

    private MessageParser() {}

    static void read(Draft draft, int from) {
        byte[] bytes = draft.bytes;
        int limit = Math.min(draft.end, from + LONGEST_PADDED_ADDRESSEE + 1);
        int padded = from + HeaderParser.LONGEST_NAME;
        int colon = Ascii.find(bytes, from, limit, ':');
        String addressee = Text.name(bytes, from, colon);
        if (colon == limit
                || (addressee.isEmpty() && colon != padded)
                || addressee.length() > HeaderParser.LONGEST_NAME) {
            draft.fail(Notices.BAD_MESSAGE);
            return;
        }
        int text = colon + 1;
        int end = Ascii.trimEnd(bytes, text, draft.end);
        int brace = numberStart(bytes, text, end);
        draft.mark("addressee", from, colon);
        draft.mark("message-number", brace, end);

        Definition.Kind kind = addressee.isEmpty() ? null : DefinitionParser.kind(bytes, text, brace);
        if (kind == null) {
            draft.type = PacketType.MESSAGE;
            draft.message = new Message(
                    addressee,
                    Text.trimmed(bytes, text, brace),
                    brace < end ? Text.orNull(bytes, brace + 1, end) : null);
            draft.mark("message", text, brace);
            return;
        }
        draft.type = PacketType.DEFINITION;
        draft.station = addressee;
        draft.definition = DefinitionParser.parse(kind, bytes, text, brace, draft.limits);
        draft.mark("definition", text, brace);
        if (draft.definition == null) {
            draft.fail(kind == Definition.Kind.EQNS ? Notices.BAD_EQUATIONS : Notices.BAD_BIT_SENSE);
        }
    }

    private static int numberStart(byte[] bytes, int from, int to) {
        int brace = Ascii.findLast(bytes, Math.max(from, to - LONGEST_NUMBER - 1), to, '{');
        return brace < 0 || Ascii.find(bytes, brace, to, ',') < to ? to : brace;
    }
}

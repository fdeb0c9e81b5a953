package org.aprstelemetry.codec;

/** Reads objects and items: positions that one station reports under another name. */
final class ObjectParser {

    private ObjectParser() {}

    static void readObject(PacketBuilder draft, int from) {
        int state = from + HeaderParser.LONGEST_NAME;
        if (!isState(draft, state, '*')) {
            // Hand-written beacons often leave the name unpadded.
            state = ByteSearch.find(draft.bytes, from, Math.min(state, draft.end), '*');
        }
        if (isState(draft, state, '*') && readName(draft, from, state)) {
            PositionParser.readReport(draft, state + 1, true);
            draft.type = PacketType.OBJECT;
        } else {
            draft.fail(DecoderNotices.BAD_OBJECT);
        }
    }

    static void readItem(PacketBuilder draft, int from) {
        // The specification keeps "_" out of names, but stations use it, so the position decides where a name ends.
        for (int state = from + 1; state <= from + HeaderParser.LONGEST_NAME; state++) {
            if (isState(draft, state, '!')
                    && PositionParser.startsAt(draft, state + 1)
                    && readName(draft, from, state)) {
                PositionParser.read(draft, state + 1);
                draft.type = PacketType.ITEM;
                return;
            }
        }
        draft.fail(DecoderNotices.BAD_ITEM);
    }

    private static boolean isState(PacketBuilder draft, int at, char alive) {
        return at < draft.end && (draft.bytes[at] == alive || draft.bytes[at] == '_');
    }

    private static boolean readName(PacketBuilder draft, int from, int state) {
        String name = FreeText.name(draft.bytes, from, state);
        if (name.isEmpty()) {
            return false;
        }
        draft.station = name;
        draft.killed = draft.bytes[state] == '_';
        draft.mark("name", from, state + 1);
        return true;
    }
}

package org.aprstelemetry.codec;

/** Reads objects and items: positions that one station reports under another name. */
final class ObjectParser {

    private ObjectParser() {}

    static void readObject(PacketBuilder builder, int from) {
        int state = from + HeaderParser.LONGEST_NAME;
        if (!isLiveOrKilledMark(builder, state, '*')) {
            // Hand-written beacons often leave the name unpadded.
            state = ByteSearch.find(builder.bytes, from, Math.min(state, builder.end), '*');
        }
        if (isLiveOrKilledMark(builder, state, '*') && readName(builder, from, state)) {
            if (state < from + HeaderParser.LONGEST_NAME) {
                builder.warn(
                        DecoderWarnings.NAME_NOT_PADDED, from, state, HeaderParser.padded(builder.text(from, state)));
            }
            PositionParser.readReport(builder, state + 1, true);
            builder.type = PacketType.OBJECT;
        } else {
            builder.fail(DecoderErrors.BAD_OBJECT);
        }
    }

    static void readItem(PacketBuilder builder, int from) {
        // The specification keeps "_" out of names, but stations use it, so the position decides where a name ends.
        for (int state = from + 1; state <= from + HeaderParser.LONGEST_NAME; state++) {
            if (isLiveOrKilledMark(builder, state, '!')
                    && PositionParser.startsAt(builder, state + 1)
                    && readName(builder, from, state)) {
                if (ByteSearch.findAny(builder.bytes, from, state, '_', '!', '!') < state) {
                    builder.warn(DecoderWarnings.UNDERSCORE_IN_ITEM, from, state);
                }
                PositionParser.read(builder, state + 1);
                builder.type = PacketType.ITEM;
                return;
            }
        }
        builder.fail(DecoderErrors.BAD_ITEM);
    }

    private static boolean isLiveOrKilledMark(PacketBuilder builder, int at, char alive) {
        return at < builder.end && (builder.bytes[at] == alive || builder.bytes[at] == '_');
    }

    private static boolean readName(PacketBuilder builder, int from, int state) {
        String name = FreeText.name(builder.bytes, from, state);
        if (name.isEmpty()) {
            return false;
        }
        builder.station = name;
        builder.killed = builder.bytes[state] == '_';
        builder.mark("name", from, state + 1);
        return true;
    }
}

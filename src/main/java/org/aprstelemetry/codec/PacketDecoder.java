package org.aprstelemetry.codec;

/** Reads a packet in TNC2 form. It never throws: what it cannot read comes back as a {@link Packet#error()}. */
public final class PacketDecoder {

    /** Old TNCs put text in front of a position, whose {@code !} may then come as late as the 40th character. */
    private static final int LATEST_POSITION_START = 40;

    /** For packets that were accepted once, under whatever limits held then. */
    public static final PacketDecoder UNLIMITED = new PacketDecoder(CodecLimits.NONE);

    private final CodecLimits limits;

    public PacketDecoder(CodecLimits limits) {
        this.limits = limits;
    }

    public Packet decode(byte[] packet) {
        return read(new PacketBuilder(packet, limits, false));
    }

    /** Decodes, and also lists the packet's {@link Packet#spans()}. */
    public Packet explain(byte[] packet) {
        return read(new PacketBuilder(packet, limits, true));
    }

    private Packet read(PacketBuilder draft) {
        if (draft.end > 0 && draft.bytes[0] == '|') {
            TelemetryBlock.readAlone(draft);
            return draft.finish();
        }
        int at = HeaderParser.read(draft, 0);
        for (int depth = 1; at >= 0 && at < draft.end && draft.bytes[at] == '}'; depth++) {
            if (depth > limits.nesting()) {
                draft.fail(DecoderNotices.TOO_DEEP);
                return draft.finish();
            }
            draft.markWrapping(at + 1);
            at = HeaderParser.read(draft, at + 1);
        }
        if (at == draft.end) {
            draft.fail(DecoderNotices.EMPTY);
        } else if (at >= 0) {
            draft.informationStart = at;
            readInformation(draft, skipStraySpace(draft, at));
        }
        return draft.finish();
    }

    /** Copies of the specification print a space after the header, and people paste them. */
    private static int skipStraySpace(PacketBuilder draft, int at) {
        if (draft.bytes[at] != ' ' || at + 1 == draft.end) {
            return at;
        }
        boolean position = switch (draft.bytes[at + 1]) {
            case '!', '=', '@', '/' ->
                PositionParser.startsAt(draft, at + 2) || PositionParser.startsAt(draft, at + 2 + PacketTime.LENGTH);
            case '`' -> true;
            default -> false;
        };
        if (position) {
            draft.warn(DecoderNotices.SPACE_AFTER_HEADER);
        }
        return position ? at + 1 : at;
    }

    private static void readInformation(PacketBuilder draft, int at) {
        int body = at + 1;
        switch (draft.bytes[at]) {
            case '!', '=' -> {
                if (Ascii.startsWith(draft.bytes, at, draft.end, "!!")) {
                    UltimeterParser.readLog(draft, at + 2);
                } else {
                    PositionParser.readReport(draft, body, false);
                }
            }
            case '/', '@' -> PositionParser.readReport(draft, body, true);
            case '`', '\'', 0x1C, 0x1D -> MicEParser.read(draft, body);
            case ';' -> ObjectParser.readObject(draft, body);
            case ')' -> ObjectParser.readItem(draft, body);
            case ':' -> MessageParser.read(draft, body);
            case '>' -> readStatus(draft, body);
            case '_' -> WeatherParser.readPositionless(draft, body);
            default -> {
                readByPrefix(draft, at);
                return;
            }
        }
        draft.mark("data-type", at, body);
    }

    private static void readByPrefix(PacketBuilder draft, int at) {
        byte[] bytes = draft.bytes;
        if (Ascii.startsWith(bytes, at, draft.end, "T#")) {
            draft.mark("data-type", at, at + 2);
            ClassicTelemetryParser.read(draft, at + 2);
        } else if (Ascii.startsWith(bytes, at, draft.end, "$ULTW")) {
            draft.mark("data-type", at, at + 5);
            UltimeterParser.readPacket(draft, at + 5);
        } else if (NmeaParser.startsAt(draft, at)) {
            NmeaParser.read(draft, at);
        } else {
            int limit = Math.min(draft.end, at + LATEST_POSITION_START);
            int bang = ByteSearch.find(bytes, at, limit, '!');
            boolean definedType = bytes[at] == '<' || bytes[at] == '{' || bytes[at] == '?';
            if (!definedType && bang < limit && PositionParser.startsAt(draft, bang + 1)) {
                draft.mark("text", at, bang);
                draft.mark("data-type", bang, bang + 1);
                PositionParser.readReport(draft, bang + 1, false);
            } else {
                draft.mark("text", at, draft.end);
            }
        }
    }

    private static void readStatus(PacketBuilder draft, int from) {
        int at = from;
        if (draft.end - at >= PacketTime.LENGTH
                && draft.bytes[at + 6] == 'z'
                && Ascii.number(draft.bytes, at, 6) >= 0) {
            draft.readTimestamp(at);
            at += PacketTime.LENGTH;
        }
        draft.type = PacketType.STATUS;
        draft.status = FreeText.trimmed(draft.bytes, at, draft.end);
        draft.markText("status", at, draft.end);
    }
}

package org.aprstelemetry.codec;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a packet in TNC2 form. It never throws: what it cannot read comes back as a {@link Packet#error()}. */
public final class PacketDecoder {

    /** Old TNCs put text in front of a position, whose {@code !} may then come as late as the 40th character. */
    private static final int LATEST_POSITION_START = 40;

    /** Objects, items, messages and third-party packets can be about another station than their source. */
    private static final String TYPES_THAT_NAME_A_STATION = ";):}";

    /** Decodes stored packets, which were checked on arrival and must stay readable if the limits are lowered. */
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

    /** Lists the error or the warnings that decoding gives, each with its bytes and, where it can be, mended. */
    public List<Fault> faults(byte[] packet) {
        PacketBuilder builder = new PacketBuilder(packet, limits, true);
        read(builder);
        return builder.faults().stream()
                .map(fault -> fault.fixed() == null || isFreeOf(fault.fixed(), fault.notice())
                        ? fault
                        : new Fault(fault.notice(), fault.severity(), fault.start(), fault.end(), null))
                .toList();
    }

    /** Returns the {@link Packet#station()} that decoding would give. For most packets it reads only the header. */
    public @Nullable String station(byte[] packet) {
        int arrow = HeaderParser.sourceEnd(packet, 0, packet.length);
        int type = ByteSearch.find(packet, 0, packet.length, ':') + 1;
        return arrow >= 0 && type < packet.length && TYPES_THAT_NAME_A_STATION.indexOf(packet[type]) < 0
                ? Ascii.string(packet, 0, arrow)
                : decode(packet).station();
    }

    private boolean isFreeOf(byte[] packet, Notice fault) {
        Packet mended = decode(packet);
        return mended.error() == null
                && mended.warnings().stream()
                        .noneMatch(warning -> warning.code().equals(fault.code()));
    }

    private Packet read(PacketBuilder builder) {
        if (builder.end > 0 && builder.bytes[0] == '|') {
            TelemetryBlock.readAlone(builder);
            return builder.finish();
        }
        int at = HeaderParser.read(builder, 0);
        for (int depth = 1; at >= 0 && at < builder.end && builder.bytes[at] == '}'; depth++) {
            if (depth > limits.nesting()) {
                builder.fail(DecoderErrors.TOO_DEEP);
                return builder.finish();
            }
            builder.markThirdPartyHeader(at + 1);
            at = HeaderParser.read(builder, at + 1);
        }
        if (at == builder.end) {
            builder.fail(DecoderErrors.EMPTY);
        } else if (at >= 0) {
            builder.informationStart = at;
            readInformation(builder, skipStraySpace(builder, at));
            if (builder.format == null && builder.type != PacketType.POSITION) {
                BlockMistakes.warnIfOutsidePosition(builder);
            }
        }
        return builder.finish();
    }

    /** Copies of the specification print a space after the header, and people paste them. */
    private static int skipStraySpace(PacketBuilder builder, int at) {
        if (builder.bytes[at] != ' ' || at + 1 == builder.end) {
            return at;
        }
        boolean position = switch (builder.bytes[at + 1]) {
            case '!', '=', '@', '/' ->
                PositionParser.startsAt(builder, at + 2)
                        || PositionParser.startsAt(builder, at + 2 + PacketTime.LENGTH);
            case '`' -> true;
            default -> false;
        };
        if (position) {
            builder.warn(DecoderWarnings.SPACE_AFTER_HEADER, at, at + 1, "");
        }
        return position ? at + 1 : at;
    }

    private static void readInformation(PacketBuilder builder, int at) {
        int body = at + 1;
        switch (builder.bytes[at]) {
            case '!', '=' -> {
                if (Ascii.startsWith(builder.bytes, at, builder.end, "!!")) {
                    UltimeterParser.readLog(builder, at + 2);
                } else {
                    PositionParser.readReport(builder, body, false);
                }
            }
            case '/', '@' -> PositionParser.readReport(builder, body, true);
            case '`', '\'', 0x1C, 0x1D -> MicEParser.read(builder, body);
            case ';' -> ObjectParser.readObject(builder, body);
            case ')' -> ObjectParser.readItem(builder, body);
            case ':' -> MessageParser.read(builder, body);
            case '>' -> readStatus(builder, body);
            case '_' -> WeatherParser.readPositionless(builder, body);
            default -> {
                readByPrefix(builder, at);
                return;
            }
        }
        builder.mark("data-type", at, body);
    }

    private static void readByPrefix(PacketBuilder builder, int at) {
        byte[] bytes = builder.bytes;
        if (Ascii.startsWith(bytes, at, builder.end, "T#")) {
            builder.mark("data-type", at, at + 2);
            ClassicTelemetryParser.read(builder, at + 2);
        } else if (Ascii.startsWith(bytes, at, builder.end, "$ULTW")) {
            builder.mark("data-type", at, at + 5);
            UltimeterParser.readPacket(builder, at + 5);
        } else if (NmeaParser.startsAt(builder, at)) {
            NmeaParser.read(builder, at);
        } else {
            int limit = Math.min(builder.end, at + LATEST_POSITION_START);
            int bang = ByteSearch.find(bytes, at, limit, '!');
            boolean definedType = bytes[at] == '<' || bytes[at] == '{' || bytes[at] == '?';
            if (!definedType && bang < limit && PositionParser.startsAt(builder, bang + 1)) {
                builder.mark("text", at, bang);
                builder.mark("data-type", bang, bang + 1);
                PositionParser.readReport(builder, bang + 1, false);
            } else {
                builder.mark("text", at, builder.end);
                ClassicTelemetryParser.warnIfHashIsMissing(builder, at);
                DefinitionMistakes.warnIfNoMessage(builder, at, at);
            }
        }
    }

    private static void readStatus(PacketBuilder builder, int from) {
        int at = from;
        if (startsWithTimestamp(builder, at)) {
            builder.readTimestamp(at);
            if (builder.bytes[at + PacketTime.LENGTH - 1] == 'h') {
                builder.warn(DecoderWarnings.STATUS_TIME_OF_DAY, at, at + PacketTime.LENGTH);
            }
            at += PacketTime.LENGTH;
        }
        builder.type = PacketType.STATUS;
        builder.status = FreeText.trimmed(builder.bytes, at, builder.end);
        builder.markText("status", at, builder.end);
        DefinitionMistakes.warnIfNoMessage(builder, from - 1, at);
    }

    /** The specification gives a status only DDHHMMz. Glider networks send HHMMSSh, with a space after it. */
    private static boolean startsWithTimestamp(PacketBuilder builder, int at) {
        int end = at + PacketTime.LENGTH;
        if (end > builder.end || Ascii.number(builder.bytes, at, PacketTime.LENGTH - 1) < 0) {
            return false;
        }
        return builder.bytes[end - 1] == 'z'
                || (builder.bytes[end - 1] == 'h'
                        && (end == builder.end || builder.bytes[end] == ' ')
                        && PacketTime.read(builder.bytes, at) != null);
    }
}

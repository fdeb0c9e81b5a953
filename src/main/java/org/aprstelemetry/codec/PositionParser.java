package org.aprstelemetry.codec;

import org.jspecify.annotations.Nullable;

/** Reads an uncompressed or compressed position and everything after it. */
final class PositionParser {

    private PositionParser() {}

    static void readReport(PacketBuilder builder, int from, boolean timestamped) {
        builder.type = PacketType.POSITION;
        boolean plain = looksUncompressed(builder, from);
        if (plain == timestamped
                && (plain || looksUncompressed(builder, from + PacketTime.LENGTH))
                && startsAt(builder, plain ? from : from + PacketTime.LENGTH)
                && (plain || PacketTime.read(builder.bytes, from) != null)) {
            int type = "!=/@".indexOf(builder.bytes[from - 1]);
            builder.warn(
                    plain ? DecoderWarnings.MISSING_TIMESTAMP : DecoderWarnings.UNEXPECTED_TIMESTAMP,
                    from - 1,
                    from,
                    type < 0 ? null : "/@!=".substring(type, type + 1));
            readReport(builder, from, !timestamped);
        } else if (!timestamped) {
            read(builder, from);
        } else if (builder.end - from < PacketTime.LENGTH) {
            builder.fail(DecoderErrors.SHORT_POSITION);
        } else {
            builder.readTimestamp(from);
            read(builder, from + PacketTime.LENGTH);
        }
    }

    /** Whether the decimal point of {@code DDMM.hh} is present. A timestamp never has a point at that offset. */
    private static boolean looksUncompressed(PacketBuilder builder, int at) {
        return at + UncompressedPosition.LENGTH <= builder.end
                && Ascii.isDigit(builder.bytes[at])
                && builder.bytes[at + 4] == '.';
    }

    /** Whether a valid position starts here. The builder is not changed. */
    static boolean startsAt(PacketBuilder builder, int at) {
        PacketBuilder trial = new PacketBuilder(builder.bytes, builder.limits, false);
        return readCoordinates(trial, at) == null
                && (trial.format == Position.Format.UNCOMPRESSED || builder.end - at >= CompressedPosition.LENGTH);
    }

    static void read(PacketBuilder builder, int from) {
        Notice error = readCoordinates(builder, from);
        if (error != null) {
            builder.fail(error);
            return;
        }
        boolean compressed = builder.format == Position.Format.COMPRESSED;
        int at = Math.min(builder.end, from + (compressed ? CompressedPosition.LENGTH : UncompressedPosition.LENGTH));
        builder.mark("position", from, at);
        boolean weatherSymbol = builder.symbol.charAt(1) == '_';
        int text = weatherSymbol ? WeatherParser.readAfterPosition(builder, at) : at;
        if (text == at) {
            text = DataExtension.read(builder, at);
            text = weatherSymbol && text > at ? WeatherParser.readAfterExtension(builder, text) : text;
        }
        CommentParser.read(builder, text, builder.end, text > at);
    }

    private static @Nullable Notice readCoordinates(PacketBuilder builder, int at) {
        if (at >= builder.end) {
            return DecoderErrors.SHORT_POSITION;
        }
        return Ascii.isDigit(builder.bytes[at])
                ? UncompressedPosition.read(builder, at)
                : CompressedPosition.read(builder, at);
    }
}

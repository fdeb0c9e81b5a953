package org.aprstelemetry.codec;

import org.jspecify.annotations.Nullable;

/** Reads an uncompressed or compressed position and everything after it. */
final class PositionParser {

    private PositionParser() {}

    static void readReport(PacketBuilder draft, int from, boolean timestamped) {
        draft.type = PacketType.POSITION;
        boolean plain = looksUncompressed(draft, from);
        if (plain == timestamped
                && (plain || looksUncompressed(draft, from + PacketTime.LENGTH))
                && startsAt(draft, plain ? from : from + PacketTime.LENGTH)
                && (plain || PacketTime.read(draft.bytes, from) != null)) {
            draft.warn(DecoderNotices.WRONG_DATA_TYPE);
            readReport(draft, from, !timestamped);
        } else if (!timestamped) {
            read(draft, from);
        } else if (draft.end - from < PacketTime.LENGTH) {
            draft.fail(DecoderNotices.SHORT_POSITION);
        } else {
            draft.readTimestamp(from);
            read(draft, from + PacketTime.LENGTH);
        }
    }

    /** Whether the point of {@code DDMM.hh} is in its place, as it never is in a timestamp. */
    private static boolean looksUncompressed(PacketBuilder draft, int at) {
        return at + UncompressedPosition.LENGTH <= draft.end
                && Ascii.isDigit(draft.bytes[at])
                && draft.bytes[at + 4] == '.';
    }

    /** Whether a sound position starts here. The draft is left as it was. */
    static boolean startsAt(PacketBuilder draft, int at) {
        PacketBuilder trial = new PacketBuilder(draft.bytes, draft.limits, false);
        return readCoordinates(trial, at) == null
                && (trial.format == Position.Format.UNCOMPRESSED || draft.end - at >= CompressedPosition.LENGTH);
    }

    static void read(PacketBuilder draft, int from) {
        Notice fault = readCoordinates(draft, from);
        if (fault != null) {
            draft.fail(fault);
            return;
        }
        boolean compressed = draft.format == Position.Format.COMPRESSED;
        int at = Math.min(draft.end, from + (compressed ? CompressedPosition.LENGTH : UncompressedPosition.LENGTH));
        draft.mark("position", from, at);
        int text = draft.symbol.charAt(1) == '_' ? WeatherParser.readAfterPosition(draft, at) : at;
        if (text == at) {
            text = DataExtension.read(draft, at);
        }
        CommentParser.read(draft, text, draft.end, text > at);
    }

    private static @Nullable Notice readCoordinates(PacketBuilder draft, int at) {
        if (at >= draft.end) {
            return DecoderNotices.SHORT_POSITION;
        }
        return Ascii.isDigit(draft.bytes[at])
                ? UncompressedPosition.read(draft, at)
                : CompressedPosition.read(draft, at);
    }
}

package org.aprstelemetry.codec;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Base91 comment telemetry, {@code |ss1122334455bb|}. */
final class TelemetryBlock {

    private static final int SHORTEST = 4;
    private static final int LONGEST = 14;

    /** Longer text between bars is taken for prose, and gets no warning. */
    private static final int LONGEST_ATTEMPT = 20;

    private static final BigDecimal[] VALUES = IntStream.rangeClosed(0, Telemetry.MAX_BASE91)
            .mapToObj(BigDecimal::valueOf)
            .toArray(BigDecimal[]::new);

    private TelemetryBlock() {}

    /** The opening bar of the last block in the range, or -1, with a warning if something looks like an attempt. */
    static int find(PacketBuilder draft, int from, int to) {
        byte[] bytes = draft.bytes;
        Notice attempt = null;
        int close = Ascii.findLast(bytes, from, to, '|');
        while (close > from) {
            int open = Ascii.findLast(bytes, from, close, '|');
            int length = close - open - 1;
            if (open >= 0 && length >= 2 && length <= LONGEST_ATTEMPT && isBase91(bytes, open + 1, close)) {
                Notice fault = fault(length);
                if (fault == null) {
                    return open;
                }
                attempt = fault;
            } else if (open >= 0 && fault(length) == null && hasOverflowed(bytes, open + 1, close)) {
                attempt = DecoderNotices.DIGIT_OUT_OF_RANGE;
            }
            close = open;
        }
        if (attempt != null) {
            draft.warn(attempt);
        }
        return -1;
    }

    /** Reads the block that {@link #find} found, and returns where it ends. */
    static int read(PacketBuilder draft, int open) {
        byte[] bytes = draft.bytes;
        int close = ByteSearch.find(bytes, open + 1, draft.end, '|');
        int channels = (close - open - 1) / 2 - 1;
        BigDecimal[] raw = new BigDecimal[Math.min(channels, Telemetry.ANALOG_CHANNELS)];
        for (int channel = 0; channel < raw.length; channel++) {
            raw[channel] = VALUES[Base91.read(bytes, open + 3 + 2 * channel, 2)];
        }
        Integer bits = null;
        if (channels > Telemetry.ANALOG_CHANNELS) {
            int binary = Base91.read(bytes, close - 2, 2);
            bits = binary & 0xFF;
            if (binary > 0xFF) {
                draft.warn(DecoderNotices.RESERVED_BITS);
            }
        }
        draft.telemetry = new Telemetry(Telemetry.Format.BASE91, Base91.read(bytes, open + 1, 2), List.of(raw), bits);
        return close + 1;
    }

    /** Reads a line that is a block and nothing else. */
    static void readAlone(PacketBuilder draft) {
        int end = Ascii.trimEnd(draft.bytes, 0, draft.end);
        if (find(draft, 0, end) == 0 && read(draft, 0) == end) {
            draft.type = PacketType.TELEMETRY;
            draft.mark("telemetry", 0, end);
        } else {
            draft.fail(DecoderNotices.BAD_BLOCK);
        }
    }

    private static @Nullable Notice fault(int length) {
        if (length % 2 == 1) {
            return DecoderNotices.ODD_BLOCK;
        }
        if (length < SHORTEST) {
            return DecoderNotices.SEQUENCE_ALONE;
        }
        return length > LONGEST ? DecoderNotices.LONG_BLOCK : null;
    }

    /** A value above 8280 gives a first digit just beyond the range, and leaves the others as they should be. */
    private static boolean hasOverflowed(byte[] bytes, int from, int to) {
        for (int at = from; at < to; at += 2) {
            if ((bytes[at] & 0xFF) <= ' ' || !(Base91.isDigit(bytes[at + 1]) || bytes[at + 1] > '|')) {
                return false;
            }
        }
        return true;
    }

    private static boolean isBase91(byte[] bytes, int from, int to) {
        for (int at = from; at < to; at++) {
            if (!Base91.isDigit(bytes[at])) {
                return false;
            }
        }
        return true;
    }
}

package org.aprstelemetry.codec;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Base91 comment telemetry, {@code |ss1122334455bb|}. */
final class TelemetryBlock {

    private static final int SHORTEST = 4;
    private static final int LONGEST = 14;

    /** Longer text between bars is treated as ordinary text, and gets no warning. */
    private static final int LONGEST_WITH_WARNING = 20;

    private static final BigDecimal[] VALUES = IntStream.rangeClosed(0, Telemetry.MAX_BASE91)
            .mapToObj(BigDecimal::valueOf)
            .toArray(BigDecimal[]::new);

    private TelemetryBlock() {}

    /** Returns the opening bar of the last valid block. If there is none, warns of any malformed one and returns -1. */
    static int find(PacketBuilder builder, int from, int to) {
        byte[] bytes = builder.bytes;
        Notice warning = null;
        int close = Ascii.findLast(bytes, from, to, '|');
        while (close > from) {
            int open = Ascii.findLast(bytes, from, close, '|');
            int length = close - open - 1;
            if (open >= 0 && length >= 2 && length <= LONGEST_WITH_WARNING && isBase91(bytes, open + 1, close)) {
                Notice problem = lengthProblem(length);
                if (problem == null) {
                    return open;
                }
                warning = problem;
            } else if (open >= 0 && lengthProblem(length) == null && hasOverflowed(bytes, open + 1, close)) {
                warning = DecoderNotices.DIGIT_OUT_OF_RANGE;
            }
            close = open;
        }
        if (warning != null) {
            builder.warn(warning);
        }
        return -1;
    }

    /** Reads the block that {@link #find} found, and returns where it ends. */
    static int read(PacketBuilder builder, int open) {
        byte[] bytes = builder.bytes;
        int close = ByteSearch.find(bytes, open + 1, builder.end, '|');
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
                builder.warn(DecoderNotices.RESERVED_BITS);
            }
        }
        builder.telemetry = new Telemetry(Telemetry.Format.BASE91, Base91.read(bytes, open + 1, 2), List.of(raw), bits);
        return close + 1;
    }

    /** Reads a line that is a block and nothing else. */
    static void readAlone(PacketBuilder builder) {
        int end = Ascii.trimEnd(builder.bytes, 0, builder.end);
        if (find(builder, 0, end) == 0 && read(builder, 0) == end) {
            builder.type = PacketType.TELEMETRY;
            builder.mark("telemetry", 0, end);
        } else {
            builder.fail(DecoderNotices.BAD_BLOCK);
        }
    }

    private static @Nullable Notice lengthProblem(int length) {
        if (length % 2 == 1) {
            return DecoderNotices.ODD_BLOCK;
        }
        if (length < SHORTEST) {
            return DecoderNotices.SEQUENCE_ALONE;
        }
        return length > LONGEST ? DecoderNotices.LONG_BLOCK : null;
    }

    /** Whether a value above 8280 could explain the text: it pushes the first digit of a pair out of range. */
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

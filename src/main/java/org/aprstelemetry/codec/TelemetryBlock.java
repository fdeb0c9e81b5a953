package org.aprstelemetry.codec;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/** Base91 comment telemetry, {@code |ss1122334455bb|}. */
final class TelemetryBlock {

    static final int SHORTEST = 4;
    static final int LONGEST = 14;

    private static final BigDecimal[] VALUES = IntStream.rangeClosed(0, Telemetry.MAX_BASE91)
            .mapToObj(BigDecimal::valueOf)
            .toArray(BigDecimal[]::new);

    private TelemetryBlock() {}

    /** Returns the opening bar of the last valid block, or -1. */
    static int find(byte[] bytes, int from, int to) {
        int close = ByteSearch.find(bytes, from, to, '|') < to ? Ascii.findLast(bytes, from, to, '|') : -1;
        while (close > from) {
            int open = Ascii.findLast(bytes, from, close, '|');
            int length = close - open - 1;
            if (open >= 0
                    && length % 2 == 0
                    && length >= SHORTEST
                    && length <= LONGEST
                    && Base91.areDigits(bytes, open + 1, close)) {
                return open;
            }
            close = open;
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
                builder.warn(DecoderWarnings.RESERVED_BITS, close - 2, close);
            }
        }
        builder.telemetry = new Telemetry(Telemetry.Format.BASE91, Base91.read(bytes, open + 1, 2), List.of(raw), bits);
        return close + 1;
    }

    /** Reads a line that is a block and nothing else. */
    static void readAlone(PacketBuilder builder) {
        int end = Ascii.trimEnd(builder.bytes, 0, builder.end);
        if (find(builder.bytes, 0, end) == 0 && read(builder, 0) == end) {
            builder.type = PacketType.TELEMETRY;
            builder.mark("telemetry", 0, end);
        } else {
            builder.fail(DecoderErrors.BAD_BLOCK);
        }
    }
}

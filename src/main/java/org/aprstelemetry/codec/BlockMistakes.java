package org.aprstelemetry.codec;

import org.jspecify.annotations.Nullable;

/** Recognises the text that firmware writes when it means to write a telemetry block, and gets it wrong. */
final class BlockMistakes {

    /** Longer text between bars is treated as ordinary text, and gets no warning. */
    private static final int LONGEST_ATTEMPT = 20;

    private BlockMistakes() {}

    /**
     * Warns if a value was outside 0 to 8280, and returns whether it did. A value just over 8280 starts with a bar, so the
     * block is sought from the outermost bars inwards.
     */
    static boolean warnIfOutOfRange(PacketBuilder builder, int from, int to) {
        byte[] bytes = builder.bytes;
        int close = Ascii.findLast(bytes, from, to, '|');
        for (int length = TelemetryBlock.LONGEST; length >= TelemetryBlock.SHORTEST; length -= 2) {
            int open = close - length - 1;
            int bad = open >= from && bytes[open] == '|' ? firstOutOfRange(bytes, open + 1, close) : -1;
            if (bad >= 0 && !TextShape.isText(bytes, open + 1, close)) {
                DecoderWarnings.Warning warning = DecoderWarnings.outOfRange((bad - open - 1) / 2, valueOf(bytes, bad));
                builder.warn(softenedIfText(warning, bytes, open + 1, close), bad, bad + 2);
                return true;
            }
        }
        return false;
    }

    /** Warns of Base91 digits between two bars that are too few, too many or odd in number. */
    static void warnIfWrongLength(PacketBuilder builder, int from, int to) {
        byte[] bytes = builder.bytes;
        for (int open = ByteSearch.find(bytes, from, to, '|'), close; open < to; open = close) {
            close = ByteSearch.find(bytes, open + 1, to, '|');
            int length = close - open - 1;
            if (close < to && length >= 2 && length <= LONGEST_ATTEMPT && Base91.areDigits(bytes, open + 1, close)) {
                DecoderWarnings.Warning warning = length % 2 == 1
                        ? DecoderWarnings.ODD_BLOCK
                        : length < TelemetryBlock.SHORTEST
                                ? DecoderWarnings.SEQUENCE_ALONE
                                : DecoderWarnings.LONG_BLOCK;
                boolean isText =
                        TextShape.isText(bytes, open + 1, close) || TextShape.mayBeText(bytes, open + 1, close);
                builder.warn(isText ? DecoderWarnings.forText(warning) : warning, open, close + 1);
                return;
            }
        }
    }

    /** Warns of digits after a lone bar, or before one that ends the text. Takes text without a block. */
    static void warnIfNotClosed(PacketBuilder builder, int from, int to) {
        byte[] bytes = builder.bytes;
        int bar = Ascii.findLast(bytes, from, to, '|');
        if (bar < 0 || ByteSearch.find(bytes, from, bar, '|') < bar) {
            return;
        }
        boolean opens = bar + 1 < to;
        int start = opens ? bar + 1 : bar;
        int end = opens ? bar + 1 : bar;
        while (opens && end < to && Base91.isDigit(bytes[end]) && !Ascii.startsWith(bytes, end, to, "/A=")) {
            end++;
        }
        while (!opens && start > from && Base91.isDigit(bytes[start - 1])) {
            start--;
        }
        int length = end - start;
        if (length < TelemetryBlock.SHORTEST
                || length > (opens ? TelemetryBlock.LONGEST : LONGEST_ATTEMPT)
                || TextShape.isText(bytes, start, end)) {
            return;
        }
        boolean mayBeText = TextShape.mayBeText(bytes, start, end);
        boolean lacksOnlyTheBar = opens && length % 2 == 0 && !mayBeText;
        if (opens && end < to) {
            // Amid other text, only whole pairs that read as no words are taken for a block.
            if (lacksOnlyTheBar && (bytes[end] == ' ' || bytes[end] == '/')) {
                builder.warn(DecoderWarnings.NOT_CLOSED, bar, end);
            }
        } else if (opens || !mayBeText) {
            builder.warn(
                    softenedIfText(DecoderWarnings.NOT_CLOSED, bytes, start, end),
                    Math.min(bar, start),
                    to,
                    lacksOnlyTheBar ? builder.text(bar, to) + "|" : null);
        }
    }

    /** Takes a packet that has no position. */
    static void warnIfOutsidePosition(PacketBuilder builder) {
        int open = TelemetryBlock.find(builder.bytes, builder.informationStart, builder.end);
        int close = open < 0 ? -1 : ByteSearch.find(builder.bytes, open + 1, builder.end, '|');
        if (open >= 0 && !TextShape.isText(builder.bytes, open + 1, close) && isAtEnd(builder, close + 1)) {
            builder.warn(
                    softenedIfText(DecoderWarnings.OUTSIDE_POSITION, builder.bytes, open + 1, close), open, close + 1);
        }
    }

    /** A table in a status has text between bars too, but it goes on after them. */
    private static boolean isAtEnd(PacketBuilder builder, int at) {
        return ByteSearch.find(builder.bytes, at, builder.end, '|') == builder.end
                && ByteSearch.find(builder.bytes, builder.informationStart, at, '|') >= at - TelemetryBlock.LONGEST - 2;
    }

    /** Returns the first pair that a value outside the range would give, or -1 if there is none or another pair is no value. */
    private static int firstOutOfRange(byte[] bytes, int from, int to) {
        int first = -1;
        for (int at = to - 2; at >= from; at -= 2) {
            if (!Base91.areDigits(bytes, at, at + 2)) {
                Integer value = valueOf(bytes, at);
                boolean hasWrongRadix = Ascii.isVisible(bytes[at]) && bytes[at + 1] > '|';
                if (value == null ? !hasWrongRadix : value < 0 && at == from) {
                    return -1;
                }
                first = at;
            }
        }
        return first;
    }

    /** The value from which {@code v / 91 + 33} and {@code v % 91 + 33} give this pair, in C or in Python, or null. */
    private static @Nullable Integer valueOf(byte[] bytes, int at) {
        int high = bytes[at] - '!';
        int low = bytes[at + 1] - '!';
        if (Base91.isDigit(bytes[at + 1])) {
            // A first byte beyond ASCII is a large value, or a negative one that was taken for unsigned.
            return (bytes[at] < 0 ? high + 256 : high) * Base91.RADIX + low;
        }
        // C rounds towards zero, so both digits of a negative value are below the range.
        return high <= 0 && low < 0 && low > -Base91.RADIX ? Integer.valueOf(high * Base91.RADIX + low) : null;
    }

    private static DecoderWarnings.Warning softenedIfText(
            DecoderWarnings.Warning warning, byte[] bytes, int from, int to) {
        return TextShape.mayBeText(bytes, from, to) ? DecoderWarnings.ifMeantAsTelemetry(warning) : warning;
    }
}

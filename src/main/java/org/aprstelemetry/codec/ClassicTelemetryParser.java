package org.aprstelemetry.codec;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads {@code T#005,199,000,255,073,123,01101001}, also with decimals, signs, gaps and fewer channels. */
final class ClassicTelemetryParser {

    private static final int LONGEST_SEQUENCE = 9;
    private static final int WIDTH = 3;

    private ClassicTelemetryParser() {}

    static void read(PacketBuilder builder, int from) {
        byte[] bytes = builder.bytes;
        int end = Ascii.trimEnd(bytes, from, builder.end);
        Integer sequence = null;
        int at;
        if (Ascii.startsWith(bytes, from, end, "MIC")) {
            at = Ascii.startsWith(bytes, from, end, "MIC,") ? from + 4 : from + 3;
        } else {
            int start = Ascii.skipBlanks(bytes, from, end);
            int comma = start;
            while (comma < end && bytes[comma] != '-' && HeaderParser.isCallsignCharacter(bytes[comma])) {
                comma++;
            }
            if (comma == start || comma - start > LONGEST_SEQUENCE || comma == end || bytes[comma] != ',') {
                builder.fail(DecoderErrors.BAD_REPORT);
                return;
            }
            // The specification allows letters here. Such a report has no sequence number.
            int number = Ascii.number(bytes, start, comma - start);
            sequence = number < 0 ? null : number;
            at = comma + 1;
        }

        List<@Nullable BigDecimal> raw = new ArrayList<>(Telemetry.ANALOG_CHANNELS);
        at = readChannels(builder, at, end, raw);
        if (at < 0 || raw.stream().allMatch(Objects::isNull)) {
            builder.fail(DecoderErrors.BAD_REPORT);
            return;
        }
        int first = afterExtraChannels(builder, at, end);
        int count = bytes[first - 1] == ',' ? countBits(bytes, first, end) : 0;
        Integer bits = count == 0 ? null : bits(bytes, first, count);
        if (bits != null) {
            at = first + count;
            if (count < Telemetry.BITS) {
                builder.warn(DecoderWarnings.FEW_BITS, first, at);
            }
        } else if (at < end && Ascii.isDigit(bytes[at])) {
            builder.warn(DecoderWarnings.MALFORMED_BITS, at, Ascii.skipDigits(bytes, at, end));
        }
        if (!hasClassicWidths(bytes, from, end)
                && !builder.hasWarned(DecoderWarnings.FEW_BITS)
                && !builder.hasWarned(DecoderWarnings.EXTRA_CHANNELS)) {
            builder.warn(DecoderWarnings.BEYOND_CLASSIC, from, at);
        }
        builder.type = PacketType.TELEMETRY;
        builder.telemetry = new Telemetry(Telemetry.Format.CLASSIC, sequence, Collections.unmodifiableList(raw), bits);
        builder.mark("telemetry", from, at);
        builder.readComment(at < end && bytes[at] == ',' ? at + 1 : at);
    }

    /** Takes an information field that is of no known type. */
    static void warnIfHashIsMissing(PacketBuilder builder, int at) {
        byte[] bytes = builder.bytes;
        int comma = Ascii.skipDigits(bytes, at + 1, builder.end);
        if (bytes[at] == 'T'
                && comma > at + 1
                && comma + 1 < builder.end
                && bytes[comma] == ','
                && Ascii.isDigit(bytes[comma + 1])) {
            builder.warn(DecoderWarnings.REPORT_WITHOUT_HASH, at, at + 1, "T#");
        }
    }

    /** Whether it is written as APRS101 has it, with the values up to 999 that APRS 1.2 allows. */
    private static boolean hasClassicWidths(byte[] bytes, int from, int end) {
        int at = from + WIDTH;
        if (at < end && bytes[at] == ',') {
            at++;
        } else if (!Ascii.startsWith(bytes, from, end, "MIC")) {
            return false;
        }
        for (int channel = 0; channel < Telemetry.ANALOG_CHANNELS; channel++, at += WIDTH + 1) {
            if (at + WIDTH >= end || Ascii.number(bytes, at, WIDTH) < 0 || bytes[at + WIDTH] != ',') {
                return false;
            }
        }
        return countBits(bytes, at, end) == Telemetry.BITS;
    }

    /** Returns where the channels and their last comma end, or -1 when one is not a number. */
    private static int readChannels(PacketBuilder builder, int from, int end, List<@Nullable BigDecimal> raw) {
        byte[] bytes = builder.bytes;
        int at = from;
        while (at < end && raw.size() < Telemetry.ANALOG_CHANNELS) {
            int start = Ascii.skipBlanks(bytes, at, end);
            int stop = Decimals.end(bytes, start, end);
            BigDecimal value = Decimals.parse(bytes, start, stop, builder.limits);
            at = Ascii.skipBlanks(bytes, stop, end);
            boolean comma = at < end && bytes[at] == ',';
            boolean comment = at < end && !comma;
            if ((value == null && stop > start) || (comment && at == stop)) {
                return -1;
            }
            raw.add(value);
            if (!comma) {
                return at;
            }
            at++;
        }
        return at;
    }

    /** Skips any channels after the fifth. Returns where the eight bits start, or {@code from} if none follow. */
    private static int afterExtraChannels(PacketBuilder builder, int from, int end) {
        byte[] bytes = builder.bytes;
        int at = from;
        while (countBits(bytes, at, end) < Telemetry.BITS) {
            at = Decimals.end(bytes, at, end);
            if (at == end || bytes[at++] != ',') {
                return from;
            }
        }
        if (at > from) {
            builder.warn(DecoderWarnings.EXTRA_CHANNELS, from, at);
        }
        return at;
    }

    /** Counts the binary digits. Fewer than eight count only before a space or the end of the report. */
    private static int countBits(byte[] bytes, int from, int end) {
        int at = from;
        while (at < end && at - from < Telemetry.BITS && (bytes[at] == '0' || bytes[at] == '1')) {
            at++;
        }
        return at - from == Telemetry.BITS || at == end || bytes[at] == ' ' ? at - from : 0;
    }

    private static int bits(byte[] bytes, int at, int count) {
        int bits = 0;
        for (int bit = 0; bit < count; bit++) {
            bits |= (bytes[at + bit] - '0') << bit;
        }
        return bits;
    }
}

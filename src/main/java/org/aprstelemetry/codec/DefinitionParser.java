package org.aprstelemetry.codec;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the text of PARM., UNIT., EQNS. and BITS. messages, which may stop at any field. */
final class DefinitionParser {

    static final int PREFIX_LENGTH = 5;
    private static final Definition.Kind[] KINDS = Definition.Kind.values();

    private DefinitionParser() {}

    static Definition.@Nullable Kind kind(byte[] bytes, int from, int to) {
        if (to - from >= PREFIX_LENGTH && bytes[from + 4] == '.') {
            for (Definition.Kind kind : KINDS) {
                if (Ascii.startsWith(bytes, from, to, kind.name())) {
                    return kind;
                }
            }
        }
        return null;
    }

    /** The definition, or null when it is malformed. */
    static @Nullable Definition parse(Definition.Kind kind, byte[] bytes, int from, int to, CodecLimits limits) {
        int body = from + PREFIX_LENGTH;
        return switch (kind) {
            case PARM -> new Definition.Names(labels(bytes, body, to));
            case UNIT -> new Definition.Units(labels(bytes, body, to));
            case EQNS -> equations(bytes, body, to, limits);
            case BITS -> bitSense(bytes, body, to);
        };
    }

    /** Warns of the fields that {@link #parse} has skipped or filled in. */
    static void warnOfFields(PacketBuilder builder, Definition.Kind kind, int from, int to) {
        byte[] bytes = builder.bytes;
        int body = from + PREFIX_LENGTH;
        if (kind == Definition.Kind.BITS) {
            if (Ascii.skipDigits(bytes, body, to) - body < Telemetry.BITS) {
                builder.warn(DecoderWarnings.FEW_SENSES, from, Ascii.skipDigits(bytes, body, to));
            }
            return;
        }
        boolean equations = kind == Definition.Kind.EQNS;
        int most = equations ? 3 * Telemetry.ANALOG_CHANNELS : Telemetry.ANALOG_CHANNELS + Telemetry.BITS;
        int end = to;
        while (end > body && (bytes[end - 1] == ',' || Ascii.isBlank(bytes[end - 1]))) {
            end--;
        }
        for (int at = body, field = 0; at < end; at = ByteSearch.find(bytes, at, end, ',') + 1, field++) {
            if (field == most) {
                builder.warn(equations ? DecoderWarnings.EXTRA_COEFFICIENTS : DecoderWarnings.EXTRA_LABELS, at - 1, to);
                return;
            }
            if (equations
                    && bytes[Ascii.skipBlanks(bytes, at, end)] == ','
                    && !builder.hasWarned(DecoderWarnings.EMPTY_COEFFICIENT)) {
                builder.warn(DecoderWarnings.EMPTY_COEFFICIENT, at - 1, at + 1);
            }
        }
    }

    private static List<String> labels(byte[] bytes, int from, int to) {
        List<String> labels = new ArrayList<>();
        int used = 0;
        int at = from;
        while (at < to && labels.size() < Telemetry.ANALOG_CHANNELS + Telemetry.BITS) {
            int comma = ByteSearch.find(bytes, at, to, ',');
            String label = FreeText.name(bytes, at, comma);
            labels.add(label);
            used = label.isEmpty() ? used : labels.size();
            at = comma + 1;
        }
        return List.copyOf(labels.subList(0, used));
    }

    /** A missing coefficient defaults to a=0, b=1 or c=0, the equation that leaves a value unchanged. */
    private static @Nullable Definition equations(byte[] bytes, int from, int to, CodecLimits limits) {
        List<Equation> equations = new ArrayList<>();
        int at = from;
        while (at < to && equations.size() < Telemetry.ANALOG_CHANNELS) {
            BigDecimal[] abc = Equation.IDENTITY.coefficients().toArray(BigDecimal[]::new);
            for (int i = 0; i < abc.length && at < to; i++) {
                int comma = ByteSearch.find(bytes, at, to, ',');
                int start = Ascii.skipBlanks(bytes, at, comma);
                if (start < comma) {
                    BigDecimal coefficient = Decimals.parse(bytes, start, Ascii.trimEnd(bytes, start, comma), limits);
                    if (coefficient == null) {
                        return null;
                    }
                    abc[i] = coefficient;
                }
                at = comma + 1;
            }
            equations.add(new Equation(abc[0], abc[1], abc[2]));
        }
        return new Definition.Equations(List.copyOf(equations));
    }

    /** A bit whose sense is left out counts as set when it is 1. */
    private static @Nullable Definition bitSense(byte[] bytes, int from, int to) {
        int sense = 0xFF;
        int at = from;
        for (; at < to && at - from < Telemetry.BITS && (bytes[at] == '0' || bytes[at] == '1'); at++) {
            sense ^= ('1' - bytes[at]) << (at - from);
        }
        boolean comma = at < to && bytes[at] == ',';
        if (at < to && at - from < Telemetry.BITS && !comma && bytes[at] != ' ') {
            return null;
        }
        return new Definition.BitSense(sense, FreeText.name(bytes, comma ? at + 1 : at, to));
    }
}

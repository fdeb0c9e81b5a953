package org.aprstelemetry.codec;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The telemetry of the first Mic-E units: a flag, then five or two channels in hex, or five as bytes. */
final class MicETelemetry {
    private static final int BINARY_FLAG = 0x1D;

    private MicETelemetry() {}

    /** Returns where the telemetry ends, or {@code at} if there is none. */
    static int read(PacketBuilder builder, int at) {
        byte[] bytes = builder.bytes;
        int first = at + 1;
        int end = first;
        List<@Nullable BigDecimal> raw = new ArrayList<>(Telemetry.ANALOG_CHANNELS);
        if (first + Telemetry.ANALOG_CHANNELS <= builder.end && bytes[at] == BINARY_FLAG) {
            for (; raw.size() < Telemetry.ANALOG_CHANNELS; end++) {
                raw.add(BigDecimal.valueOf(bytes[end] & 0xFF));
            }
        } else if (first < builder.end && (bytes[at] == '`' || bytes[at] == '\'')) {
            for (; end + 1 < builder.end && Ascii.hex(bytes, end, 2) >= 0; end += 2) {
                raw.add(BigDecimal.valueOf(Ascii.hex(bytes, end, 2)));
            }
            // Modern radios use the same flags as type codes, so only these exact forms count as telemetry.
            if (raw.size() == 2 && end == builder.end) {
                // The two-value form carries channels 1 and 3.
                raw.add(1, null);
            } else if (raw.size() != Telemetry.ANALOG_CHANNELS || (end < builder.end && bytes[end] != ' ')) {
                return at;
            }
        } else {
            return at;
        }
        builder.telemetry = new Telemetry(Telemetry.Format.CLASSIC, null, Collections.unmodifiableList(raw), null);
        builder.mark("telemetry", at, end);
        return end;
    }
}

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

    /** Returns where it ends, which is {@code at} when there is none. Radios use the hex flags as type codes today. */
    static int read(PacketBuilder draft, int at) {
        byte[] bytes = draft.bytes;
        int first = at + 1;
        int end = first;
        List<@Nullable BigDecimal> raw = new ArrayList<>(Telemetry.ANALOG_CHANNELS);
        if (first + Telemetry.ANALOG_CHANNELS <= draft.end && bytes[at] == BINARY_FLAG) {
            for (; raw.size() < Telemetry.ANALOG_CHANNELS; end++) {
                raw.add(BigDecimal.valueOf(bytes[end] & 0xFF));
            }
        } else if (first < draft.end && (bytes[at] == '`' || bytes[at] == '\'')) {
            for (; end + 1 < draft.end && Ascii.hex(bytes, end, 2) >= 0; end += 2) {
                raw.add(BigDecimal.valueOf(Ascii.hex(bytes, end, 2)));
            }
            if (raw.size() == 2 && end == draft.end) {
                // The two are channels 1 and 3.
                raw.add(1, null);
            } else if (raw.size() != Telemetry.ANALOG_CHANNELS || (end < draft.end && bytes[end] != ' ')) {
                return at;
            }
        } else {
            return at;
        }
        draft.telemetry = new Telemetry(Telemetry.Format.CLASSIC, null, Collections.unmodifiableList(raw), null);
        draft.mark("telemetry", at, end);
        return end;
    }
}

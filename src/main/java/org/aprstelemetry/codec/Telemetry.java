package org.aprstelemetry.codec;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One telemetry report as it was sent.
 *
 * @param sequence the counter; absent in a {@code T#MIC} report
 * @param raw one to five analog channels, with null for one left empty
 * @param bits the binary channel with B1 as the least significant bit
 */
public record Telemetry(
        Format format,
        @Nullable Integer sequence,
        List<@Nullable BigDecimal> raw,
        @Nullable Integer bits) {

    public static final int ANALOG_CHANNELS = 5;
    public static final int BITS = 8;

    /** The largest sequence or value that a Base91 pair holds. */
    public static final int MAX_BASE91 = 8280;

    /** The two ways to send telemetry. A station has a separate sequence counter for each. */
    public enum Format {
        BASE91,
        CLASSIC;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The binary channel as eight digits, B1 first. */
    public @Nullable String bitsText() {
        return bits == null ? null : Bits.text(bits);
    }
}

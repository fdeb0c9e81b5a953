package org.aprstelemetry.codec;

import org.jspecify.annotations.Nullable;

/**
 * The voice frequency that a station listens on, or that a repeater sends on.
 *
 * @param mhz the frequency in MHz
 * @param toneHz the CTCSS tone
 * @param offsetKhz how far a repeater's input lies above that frequency
 */
public record Frequency(
        double mhz, @Nullable Double toneHz, @Nullable Integer offsetKhz) {

    /** Reads an object's name, and the comment or status. Returns null if they give no frequency. */
    public static @Nullable Frequency of(Packet packet) {
        return FrequencyParser.read(packet);
    }
}

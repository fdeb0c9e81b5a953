package org.aprstelemetry.storage.definition;

import org.jspecify.annotations.Nullable;

/**
 * A channel's display name and unit.
 *
 * @param key a1 to a5, b1 to b8, altitudeM, speedKmh, climbMs, or a decoded field with the prefix weather. or text.
 * @param name the channel's display name
 * @param unit the channel's unit or a bit's label, if it has one
 */
public record ChannelLabel(
        String key, String name, @Nullable String unit) {

    /** The name with the unit, for the head of a column. */
    public String title() {
        return unit == null ? name : name + " (" + unit + ")";
    }
}

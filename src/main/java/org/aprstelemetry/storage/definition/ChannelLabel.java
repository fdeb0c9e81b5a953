package org.aprstelemetry.storage.definition;

import org.jspecify.annotations.Nullable;

/**
 * A channel as people see it.
 *
 * @param key a1 to a5, b1 to b8, altitudeM, speedKmh, climbMs, or weather. or text. before a decoded field
 * @param name what it is called
 * @param unit its unit, or a bit's label, where it has one
 */
public record ChannelLabel(
        String key, String name, @Nullable String unit) {}

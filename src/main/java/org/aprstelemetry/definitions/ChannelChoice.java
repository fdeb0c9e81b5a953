package org.aprstelemetry.definitions;

import org.jspecify.annotations.Nullable;

/**
 * What an operator wants done with a channel.
 *
 * @param name what to call it; telemetry is named by names instead
 * @param hidden true leaves it out of readings, unless a query asks for it by its key
 */
public record ChannelChoice(@Nullable String name, @Nullable Boolean hidden) {

    static final ChannelChoice NONE = new ChannelChoice(null, null);

    boolean hides() {
        return Boolean.TRUE.equals(hidden);
    }
}

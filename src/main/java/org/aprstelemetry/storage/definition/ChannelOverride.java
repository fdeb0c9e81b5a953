package org.aprstelemetry.storage.definition;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * What an operator wants done with a channel.
 *
 * @param name what to call it; telemetry is named by names instead
 * @param hidden true leaves it out of readings, unless a query asks for it by its key
 */
@Schema(name = "ChannelChoice")
public record ChannelOverride(
        @Nullable String name, @Nullable Boolean hidden) {

    static final ChannelOverride NONE = new ChannelOverride(null, null);

    boolean hides() {
        return Boolean.TRUE.equals(hidden);
    }
}

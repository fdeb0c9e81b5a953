package org.aprstelemetry.storage.definition;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * An operator's settings for one channel.
 *
 * @param name the channel's display name; not for telemetry channels, which are named in the list of names
 * @param hidden true leaves the channel out of readings, unless a query asks for it by its key
 */
@Schema(name = "ChannelChoice")
public record ChannelOverride(
        @Nullable String name, @Nullable Boolean hidden) {

    static final ChannelOverride NONE = new ChannelOverride(null, null);

    boolean hides() {
        return Boolean.TRUE.equals(hidden);
    }
}

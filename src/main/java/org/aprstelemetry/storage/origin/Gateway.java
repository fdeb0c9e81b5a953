package org.aprstelemetry.storage.origin;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A gateway that has a token.
 *
 * @param name the callsign that its packets count as heard by
 * @param origin the id of the {@link Origin} of its receptions
 * @param created when its token was made
 * @param lastUsed when its token was last used, to within a minute
 */
public record Gateway(
        String name,
        @JsonIgnore int origin,
        Instant created,
        @Nullable Instant lastUsed) {}

package org.aprstelemetry.storage.station;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Which rule a station's history follows.
 *
 * @param rebuildRule the rule that a rebuild is under way to
 * @param rebuildFrom the arrival that this rebuild has come to
 */
public record RebuildProgress(
        int rule, @Nullable Integer rebuildRule, @Nullable Long rebuildFrom) {
    /** Raise this with any change of the decoder or of {@code order} that stored history should gain from. */
    static final int RULE = 4;

    static final RebuildProgress CURRENT = new RebuildProgress(RULE, null, null);

    public boolean isCurrent() {
        return rule >= RULE;
    }

    /** A rebuild to another rule than today's begins anew. */
    @Nullable
    Long resumeAt() {
        return Objects.equals(rebuildRule, RULE) ? rebuildFrom : null;
    }

    RebuildProgress upTo(@Nullable Long next) {
        return next == null ? CURRENT : new RebuildProgress(rule, RULE, next);
    }
}

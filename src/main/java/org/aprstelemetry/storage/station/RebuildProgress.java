package org.aprstelemetry.storage.station;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Which version of the decoder and ordering rule derived a station's history, and how far its rebuild has come.
 *
 * @param rebuildRule the version that an unfinished rebuild is applying
 * @param rebuildFrom the arrival time at which that rebuild continues
 */
public record RebuildProgress(
        int rule, @Nullable Integer rebuildRule, @Nullable Long rebuildFrom) {
    /** Raise this when a change of the decoder or of {@code order} should also apply to stored history. */
    static final int RULE = 6;

    static final RebuildProgress CURRENT = new RebuildProgress(RULE, null, null);

    public boolean isCurrent() {
        return rule >= RULE;
    }

    /** Where to resume the rebuild, or null to start over. A rebuild to another version is never resumed. */
    @Nullable
    Long resumeAt() {
        return Objects.equals(rebuildRule, RULE) ? rebuildFrom : null;
    }

    RebuildProgress upTo(@Nullable Long next) {
        return next == null ? CURRENT : new RebuildProgress(rule, RULE, next);
    }
}

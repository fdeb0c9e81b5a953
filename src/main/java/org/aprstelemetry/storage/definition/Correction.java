package org.aprstelemetry.storage.definition;

import java.math.BigDecimal;
import java.time.Instant;
import org.aprstelemetry.codec.Equation;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.channel.Channel;
import org.jspecify.annotations.Nullable;

/**
 * An operator's change to what one channel means during a range of time.
 *
 * @param id grows with each correction, so the newest has the highest
 * @param equation null for an exclusion
 * @param above with {@code below}, limits an exclusion to the scaled values beyond it
 */
public record Correction(
        int id,
        Channel channel,
        TimeRange range,
        @Nullable Equation equation,
        @Nullable BigDecimal above,
        @Nullable BigDecimal below,
        @Nullable String note,
        Instant created) {

    /** Whether it leaves out the least or the greatest of some values. If not, it leaves out none of them. */
    boolean excludesAny(BigDecimal min, BigDecimal max) {
        return excludes(max, min);
    }

    boolean excludesAll(BigDecimal min, BigDecimal max) {
        return excludes(min, max);
    }

    private boolean excludes(BigDecimal againstAbove, BigDecimal againstBelow) {
        return equation == null
                && ((above == null && below == null)
                        || (above != null && againstAbove.compareTo(above) > 0)
                        || (below != null && againstBelow.compareTo(below) < 0));
    }
}

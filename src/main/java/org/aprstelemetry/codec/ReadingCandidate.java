package org.aprstelemetry.codec;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A number in a text that may be a reading.
 *
 * @param start where it begins, with its label
 * @param end where it ends, with its unit
 * @param number its place among those of its quantity where the firmware fixes that, else 0
 * @param unit as it was written, if it was
 * @param certain whether it stands by itself, or only next to one that does
 * @param sound false for what a dead or missing sensor writes, which keeps its place and is left out
 */
record ReadingCandidate(
        int start,
        int end,
        Quantity quantity,
        int number,
        BigDecimal value,
        @Nullable ReadingUnit unit,
        boolean certain,
        boolean sound) {}

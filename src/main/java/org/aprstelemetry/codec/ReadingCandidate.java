package org.aprstelemetry.codec;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A number in a text that may be a reading.
 *
 * @param start the start offset, including the label
 * @param end the end offset, including the unit
 * @param number which reading of its quantity this is, if the firmware layout defines that; otherwise 0
 * @param unit the unit as it was written, or null if there was none
 * @param certain true if it is a reading by itself, false if it counts only next to a certain one
 * @param sensorWorks false for the value of a dead or missing sensor, which uses up a number but is not reported
 */
record ReadingCandidate(
        int start,
        int end,
        Quantity quantity,
        int number,
        BigDecimal value,
        @Nullable ReadingUnit unit,
        boolean certain,
        boolean sensorWorks) {
    ReadingCandidate confirmedAs(Quantity measured) {
        return new ReadingCandidate(start, end, measured, number, value, unit, true, sensorWorks);
    }
}

package org.aprstelemetry.codec;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A measurement that was written in a comment or status.
 *
 * @param number which of the packet's readings of this quantity it is, from 1
 * @param value in the metric unit that the quantity's key names
 */
public record Reading(Quantity quantity, int number, BigDecimal value) {

    /** The most readings of one quantity in a packet. A longer series is probably a table of other data. */
    public static final int MOST_OF_A_KIND = 9;

    /** The reading's key, such as {@code voltageV}, or {@code voltageV2} for a second voltage. */
    public String key() {
        return quantity.key(number);
    }

    /** The values by their keys, in the order given. */
    public static Map<String, BigDecimal> byKey(List<Reading> readings) {
        Map<String, BigDecimal> values = new LinkedHashMap<>();
        readings.forEach(reading -> values.put(reading.key(), reading.value));
        return values;
    }
}

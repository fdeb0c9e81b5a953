package org.aprstelemetry.logfile;

import java.time.ZoneId;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What settles a log's ambiguous times.
 *
 * @param timezone the zone of times that have none, or whose abbreviation has several meanings
 * @param dateOrder how to read a date such as 01/02/2025
 */
public record LogOptions(
        @Nullable ZoneId timezone, @Nullable DateOrder dateOrder) {

    public static final LogOptions NONE = new LogOptions(null, null);

    /** Day first or month first. */
    public enum DateOrder {
        DMY,
        MDY;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}

package org.aprstelemetry.ingest.logfile;

import java.time.LocalDate;
import java.time.ZoneId;
import org.aprstelemetry.codec.InvalidFieldException;
import org.aprstelemetry.codec.PacketEncoder;
import org.aprstelemetry.model.EnumSpelling;
import org.jspecify.annotations.Nullable;

/**
 * The user's settings for what a log leaves open.
 *
 * @param timezone the zone of times that have none, or whose abbreviation has several meanings
 * @param dateOrder how to read a date such as 01/02/2025
 * @param date the day on which the log starts
 * @param station the callsign of a table that has none
 */
public record LogOptions(
        @Nullable ZoneId timezone,
        @Nullable DateOrder dateOrder,
        @Nullable LocalDate date,
        @Nullable String station) {
    public static final LogOptions NONE = new LogOptions(null, null, null, null);

    public LogOptions {
        if (station != null) {
            PacketEncoder.callsign("station", station);
        }
        if (date != null && (date.getYear() < 1970 || date.getYear() > 2100)) {
            throw new InvalidFieldException("date", date, "a day from 1970 to 2100, such as 2025-03-01");
        }
    }

    /** Day first or month first. */
    public enum DateOrder {
        DMY,
        MDY;

        @Override
        public String toString() {
            return EnumSpelling.of(this);
        }
    }
}

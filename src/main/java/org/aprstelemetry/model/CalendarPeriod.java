package org.aprstelemetry.model;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.time.zone.ZoneOffsetTransition;

/** The periods by which statistics are taken. Each has its start and not its end. A week starts on Monday. */
public enum CalendarPeriod {
    HOUR(ChronoUnit.HOURS),
    DAY(ChronoUnit.DAYS),
    WEEK(ChronoUnit.WEEKS),
    MONTH(ChronoUnit.MONTHS),
    YEAR(ChronoUnit.YEARS),
    ALL(ChronoUnit.MILLENNIA);

    private final ChronoUnit unit;

    CalendarPeriod(ChronoUnit unit) {
        this.unit = unit;
    }

    public long usualMicros() {
        return unit.getDuration().toSeconds() * Micros.SECOND;
    }

    /** The period that holds a time, up to its last microsecond. */
    public TimeRange around(long micros, ZoneId zone) {
        ZonedDateTime time = Micros.toInstant(micros).atZone(zone);
        LocalDate day = time.toLocalDate();
        return switch (this) {
            case HOUR -> hourOf(time);
            case DAY -> startingOn(day, time);
            case WEEK -> startingOn(day.with(DayOfWeek.MONDAY), time);
            case MONTH -> startingOn(day.withDayOfMonth(1), time);
            case YEAR -> startingOn(day.withDayOfYear(1), time);
            case ALL -> TimeRange.ALL;
        };
    }

    @Override
    public String toString() {
        return EnumSpelling.of(this);
    }

    private TimeRange startingOn(LocalDate first, ZonedDateTime time) {
        LocalDate next = first.plus(1, unit);
        ZonedDateTime end = next.atStartOfDay(time.getZone());
        // A clock that is set back across midnight shows the day before once more, after the new day has begun.
        return end.isAfter(time)
                ? between(first.atStartOfDay(time.getZone()).toInstant(), end.toInstant())
                : startingOn(next, time);
    }

    /** A change of the clock ends an hour, also where it is not by whole hours or not on the hour. */
    private static TimeRange hourOf(ZonedDateTime time) {
        Instant start = time.toOffsetDateTime().truncatedTo(ChronoUnit.HOURS).toInstant();
        Instant end = start.plus(1, ChronoUnit.HOURS);
        ZoneOffsetTransition change = time.getZone().getRules().nextTransition(start);
        if (change == null || !change.getInstant().isBefore(end)) {
            return between(start, end);
        }
        return change.getInstant().isAfter(time.toInstant())
                ? between(start, change.getInstant())
                : between(change.getInstant(), end);
    }

    private static TimeRange between(Instant start, Instant end) {
        return new TimeRange(Micros.of(start), Micros.of(end) - 1);
    }
}

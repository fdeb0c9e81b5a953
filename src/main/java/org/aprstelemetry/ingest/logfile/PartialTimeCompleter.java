package org.aprstelemetry.ingest.logfile;

import static java.util.Comparator.comparingLong;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Completes times that lack a day or a year, going on from the day on which the log starts. */
final class PartialTimeCompleter {
    /** A line may be this much older than the one before it, as when the clocks go back, and still be of the same day. */
    private static final Duration DISORDER = Duration.ofHours(2);

    /** The same for a year. */
    private static final int DISORDER_DAYS = 31;

    /** Within so many years there is a 29 February. */
    private static final int LEAP_CYCLE = 8;

    private LocalDate day;
    private @Nullable LocalDateTime previous;

    PartialTimeCompleter(LocalDate start) {
        this.day = start;
    }

    LocalDateTime complete(LocalTime time) {
        LocalDateTime earliest = previous == null ? day.atStartOfDay() : previous.minus(DISORDER);
        LocalDateTime sameDay = earliest.with(time);
        return remember(sameDay.isBefore(earliest) ? sameDay.plusDays(1) : sameDay);
    }

    /** Takes the ways to read the day and month, and the nearest of them. */
    LocalDateTime complete(List<MonthDay> readings, LocalTime time) {
        LocalDate earliest = day.minusDays(DISORDER_DAYS);
        return remember(readings.stream()
                .flatMap(reading -> IntStream.rangeClosed(earliest.getYear(), earliest.getYear() + LEAP_CYCLE)
                        .filter(reading::isValidYear)
                        .mapToObj(reading::atYear))
                .filter(date -> !date.isBefore(earliest))
                .min(comparingLong(date -> Math.abs(date.toEpochDay() - day.toEpochDay())))
                .orElseThrow(() -> new DateTimeException("No such day"))
                .atTime(time));
    }

    private LocalDateTime remember(LocalDateTime time) {
        previous = time;
        day = time.toLocalDate();
        return time;
    }
}

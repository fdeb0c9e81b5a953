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

/** Completes timestamps that lack a day or a year, counting forward from the day on which the log starts. */
final class PartialTimeCompleter {
    /** A time may go back this far, as at the end of daylight saving time, without starting the next day. */
    private static final Duration MAX_STEP_BACK = Duration.ofHours(2);

    /** A date may go back this many days without starting the next year. */
    private static final int MAX_DAYS_BACK = 31;

    /** Leap years are at most this far apart, so a search over this many years finds a 29 February. */
    private static final int LEAP_CYCLE = 8;

    private LocalDate day;
    private @Nullable LocalDateTime previous;

    PartialTimeCompleter(LocalDate start) {
        this.day = start;
    }

    LocalDateTime complete(LocalTime time) {
        LocalDateTime earliest = previous == null ? day.atStartOfDay() : previous.minus(MAX_STEP_BACK);
        LocalDateTime sameDay = earliest.with(time);
        return remember(sameDay.isBefore(earliest) ? sameDay.plusDays(1) : sameDay);
    }

    /** Of the possible interpretations of the day and month, picks the one nearest to the previous line's date. */
    LocalDateTime complete(List<MonthDay> candidates, LocalTime time) {
        LocalDate earliest = day.minusDays(MAX_DAYS_BACK);
        return remember(candidates.stream()
                .flatMap(candidate -> IntStream.rangeClosed(earliest.getYear(), earliest.getYear() + LEAP_CYCLE)
                        .filter(candidate::isValidYear)
                        .mapToObj(candidate::atYear))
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

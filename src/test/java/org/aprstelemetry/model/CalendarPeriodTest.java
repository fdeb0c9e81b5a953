package org.aprstelemetry.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalendarPeriodTest {

    @ParameterizedTest
    @CsvSource({
        "DAY, Europe/Rome, 2025-03-30T12:00:00Z, 2025-03-29T23:00:00Z, PT23H",
        "DAY, America/Sao_Paulo, 2017-10-15T12:00:00Z, 2017-10-15T03:00:00Z, PT23H",
        "HOUR, Europe/Rome, 2025-10-26T01:30:00Z, 2025-10-26T01:00:00Z, PT1H",
        "HOUR, Asia/Kathmandu, 2025-03-01T10:00:00Z, 2025-03-01T09:15:00Z, PT1H",
        "HOUR, Australia/Lord_Howe, 2025-04-05T15:10:00Z, 2025-04-05T15:00:00Z, PT30M",
        "WEEK, UTC, 2025-03-02T23:59:59Z, 2025-02-24T00:00:00Z, PT168H",
        "MONTH, Asia/Kolkata, 2024-02-29T18:29:59Z, 2024-01-31T18:30:00Z, PT696H",
        "YEAR, -08:00, 2025-01-01T07:59:59Z, 2024-01-01T08:00:00Z, PT8784H"
    })
    void periodFollowsTheZonesClock(CalendarPeriod every, ZoneId zone, Instant time, Instant start, Duration length) {
        assertThat(every.around(Micros.of(time), zone))
                .isEqualTo(new TimeRange(Micros.of(start), Micros.of(start.plus(length)) - 1));
    }

    @ParameterizedTest
    @CsvSource({
        "America/St_Johns, 2006-10-28T00:00:00Z",
        "Australia/Lord_Howe, 2025-10-03T00:00:00Z",
        "Pacific/Chatham, 2025-04-04T00:00:00Z",
        "Pacific/Chatham, 2025-09-26T00:00:00Z",
        "Pacific/Apia, 2011-12-28T00:00:00Z"
    })
    void periodsLeaveNoGapAndNeverOverlap(ZoneId zone, Instant from) {
        for (CalendarPeriod every : List.of(CalendarPeriod.HOUR, CalendarPeriod.DAY)) {
            TimeRange last = every.around(Micros.of(from), zone);
            for (long time = Micros.of(from); time < Micros.of(from) + 4 * Micros.DAY; time += Micros.MINUTE) {
                TimeRange period = every.around(time, zone);
                assertThat(period.fromMicros())
                        .as("%s at %s", every, Micros.toInstant(time))
                        .isEqualTo(last.contains(time) ? last.fromMicros() : time);
                last = period;
            }
        }
    }
}

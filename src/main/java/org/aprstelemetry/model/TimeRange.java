package org.aprstelemetry.model;

import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.stream.Stream;
import org.aprstelemetry.codec.InvalidFieldException;
import org.aprstelemetry.query.Paging;
import org.jspecify.annotations.Nullable;

/** The {@code from} and {@code to} of a query. Both ends are included, and an end that was left out is far away. */
public record TimeRange(Instant from, Instant to) {

    public static final TimeRange ALL =
            new TimeRange(Instant.parse("1960-01-01T00:00:00Z"), Instant.parse("2200-01-01T00:00:00Z"));

    private static final DateTimeFormatter LENIENT = new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .append(DateTimeFormatter.ISO_LOCAL_DATE)
            .optionalStart()
            .appendLiteral('T')
            .append(DateTimeFormatter.ISO_LOCAL_TIME)
            .optionalStart()
            .parseLenient()
            .appendOffset("+HH", "Z")
            .parseStrict()
            .optionalEnd()
            .optionalEnd()
            .parseDefaulting(ChronoField.HOUR_OF_DAY, 0)
            .parseDefaulting(ChronoField.OFFSET_SECONDS, 0)
            .toFormatter(Locale.ROOT)
            .withResolverStyle(ResolverStyle.STRICT);

    /** After everything. */
    public static final TimeRange END = at(ALL.to);

    public static TimeRange at(Instant time) {
        return new TimeRange(time, time);
    }

    /** The shortest range that covers both. */
    public TimeRange span(TimeRange other) {
        return new TimeRange(from.isBefore(other.from) ? from : other.from, to.isAfter(other.to) ? to : other.to);
    }

    /** The part that lies in the other range too. Where there is none, it ends before it begins. */
    public TimeRange within(TimeRange other) {
        return new TimeRange(from.isAfter(other.from) ? from : other.from, to.isBefore(other.to) ? to : other.to);
    }

    /** Ever longer parts from one end, and last the whole. A page that one of them fills needs no further partitions. */
    public Stream<TimeRange> widening(Paging.Direction order) {
        return Stream.concat(
                Stream.of(Duration.ofDays(30), Duration.ofDays(400))
                        .filter(length -> from.plus(length.multipliedBy(3)).isBefore(to))
                        .map(length -> order == Paging.Direction.ASC
                                ? new TimeRange(from, from.plus(length))
                                : new TimeRange(to.minus(length), to)),
                Stream.of(this));
    }

    public static TimeRange of(@Nullable Instant from, @Nullable Instant to) {
        if (from != null && to != null && from.isAfter(to)) {
            throw new InvalidFieldException("from", from, "no later than to, which is " + to);
        }
        return new TimeRange(from == null ? ALL.from : clamp(from), to == null ? ALL.to : clamp(to));
    }

    /** A date, or a date and time; in UTC unless it has an offset, whose plus sign may have arrived as a space. */
    public static Instant parse(String text) {
        return LENIENT.parse(text.replaceFirst("^(.{10}) ", "$1T").replace(' ', '+'), OffsetDateTime::from)
                .toInstant();
    }

    /** Nothing is stored outside these years, and PostgreSQL cannot hold all of Java's. */
    public static Instant clamp(Instant time) {
        return time.isBefore(ALL.from) ? ALL.from : time.isAfter(ALL.to) ? ALL.to : time.truncatedTo(ChronoUnit.MICROS);
    }
}

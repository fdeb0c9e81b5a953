package org.aprstelemetry.model;

import java.time.Instant;
import java.util.Iterator;
import java.util.stream.Stream;
import org.aprstelemetry.codec.InvalidFieldException;
import org.jspecify.annotations.Nullable;

/**
 * A range of time that includes both of its ends. A range that ends before it begins is empty.
 *
 * @param fromMicros its start, in microseconds since 1970
 * @param toMicros its end, likewise
 */
public record TimeRange(long fromMicros, long toMicros) {
    /** Nothing is stored outside these years, and PostgreSQL cannot hold all the years that Java can. */
    public static final TimeRange ALL =
            new TimeRange(Instant.parse("1960-01-01T00:00:00Z"), Instant.parse("2200-01-01T00:00:00Z"));

    /** A single instant that is later than everything stored. */
    public static final TimeRange END = at(ALL.toMicros);

    public TimeRange(Instant from, Instant to) {
        this(Micros.of(from), Micros.of(to));
    }

    /** The range of a query's {@code from} and {@code to}, either of which may be left out. */
    public static TimeRange of(@Nullable Instant from, @Nullable Instant to) {
        if (from != null && to != null && from.isAfter(to)) {
            throw new InvalidFieldException("from", from, "no later than to, which is " + to);
        }
        return new TimeRange(from == null ? ALL.from() : storable(from), to == null ? ALL.to() : storable(to));
    }

    public static TimeRange at(long micros) {
        return new TimeRange(micros, micros);
    }

    public static TimeRange at(Instant time) {
        return at(Micros.of(time));
    }

    public Instant from() {
        return Micros.toInstant(fromMicros);
    }

    public Instant to() {
        return Micros.toInstant(toMicros);
    }

    public long length() {
        return toMicros - fromMicros;
    }

    public boolean contains(long micros) {
        return micros >= fromMicros && micros <= toMicros;
    }

    /** The time in this range that is nearest to the given time. */
    public long clamp(long micros) {
        return Math.max(fromMicros, Math.min(toMicros, micros));
    }

    /** The shortest range that covers both. */
    public TimeRange span(TimeRange other) {
        return new TimeRange(Math.min(fromMicros, other.fromMicros), Math.max(toMicros, other.toMicros));
    }

    /** The part of this range that also lies in the other. */
    public TimeRange intersect(TimeRange other) {
        return new TimeRange(Math.max(fromMicros, other.fromMicros), Math.min(toMicros, other.toMicros));
    }

    private static Instant storable(Instant time) {
        return time.isBefore(ALL.from()) ? ALL.from() : time.isAfter(ALL.to()) ? ALL.to() : time;
    }

    /**
     * Ever longer parts of this range from the end at which a read starts, and then all of it. A read that is satisfied by a
     * short part touches few rows and partitions.
     */
    public Iterator<TimeRange> wideningParts(long firstLength, Direction order) {
        Stream<TimeRange> parts = Stream.iterate(firstLength, length -> length < length() / 3, length -> 8 * length)
                .map(length -> order == Direction.ASC
                        ? new TimeRange(fromMicros, fromMicros + length)
                        : new TimeRange(toMicros - length, toMicros));
        return Stream.concat(parts, Stream.of(this)).iterator();
    }

    /** Null if the range is open at its start. */
    public @Nullable Instant fromOrNull() {
        return fromMicros == ALL.fromMicros ? null : from();
    }

    /** Null if the range is open at its end. */
    public @Nullable Instant toOrNull() {
        return toMicros == ALL.toMicros ? null : to();
    }
}

package org.aprstelemetry.storage.summary;

import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.TimeRange;

/** A stretch of time in microseconds since 1970, with both ends included. */
public record Period(long from, long to) {
    public static Period of(TimeRange range) {
        return new Period(Micros.of(range.from()), Micros.of(range.to()));
    }

    public TimeRange range() {
        return new TimeRange(Micros.toInstant(from), Micros.toInstant(to));
    }

    public Period including(long time) {
        return time >= from && time <= to ? this : new Period(Math.min(from, time), Math.max(to, time));
    }

    Period within(Period other) {
        return new Period(Math.max(from, other.from), Math.min(to, other.to));
    }
}

package org.aprstelemetry.model;

import java.time.Instant;
import java.util.stream.LongStream;
import org.aprstelemetry.query.Paging;

/** A place in a list that is ordered by time: the time, then whatever orders the rows of one moment. */
public record PagePosition(Instant time, int kind, int rank) {
    /** The place just before a range's first row in this direction. */
    public static PagePosition start(TimeRange range, Paging.Direction direction) {
        return direction == Paging.Direction.ASC
                ? new PagePosition(range.from(), -1, -1)
                : new PagePosition(range.to(), Short.MAX_VALUE, Integer.MAX_VALUE);
    }

    /** Reads the first three of a cursor's numbers. */
    public static PagePosition of(long[] place) {
        return new PagePosition(TimeRange.clamp(Micros.toInstant(place[0])), (int) place[1], (int) place[2]);
    }

    /** A cursor for this place, with whatever else its list must remember. */
    public String cursor(String list, long... more) {
        return Paging.cursor(
                list,
                LongStream.concat(LongStream.of(Micros.of(time), kind, rank), LongStream.of(more))
                        .toArray());
    }

    /** What is left of the range from here on. An index scan starts at the range's bound, not at a row comparison. */
    public TimeRange rest(TimeRange range, Paging.Direction direction) {
        return direction == Paging.Direction.ASC
                ? new TimeRange(time.isAfter(range.from()) ? time : range.from(), range.to())
                : new TimeRange(range.from(), time.isBefore(range.to()) ? time : range.to());
    }
}

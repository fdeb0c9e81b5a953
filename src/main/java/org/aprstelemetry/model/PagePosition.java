package org.aprstelemetry.model;

/**
 * A position in a list that is ordered by time. The other fields order the rows that have the same time, and are 0 in a
 * list that does not have them.
 *
 * @param time in microseconds since 1970
 */
public record PagePosition(long time, int kind, int rank, int digest) {
    /** The position just before the first row of a range, when it is read in this direction. */
    public static PagePosition start(TimeRange range, Direction direction) {
        return direction == Direction.ASC
                ? new PagePosition(range.fromMicros(), -1, -1, 0)
                : new PagePosition(range.toMicros(), Short.MAX_VALUE, Integer.MAX_VALUE, 0);
    }

    /** The part of the range that is still to be read. PostgreSQL needs this bound to start its index scan here. */
    public TimeRange rest(TimeRange range, Direction direction) {
        return range.intersect(
                direction == Direction.ASC ? new TimeRange(time, Long.MAX_VALUE) : new TimeRange(Long.MIN_VALUE, time));
    }
}

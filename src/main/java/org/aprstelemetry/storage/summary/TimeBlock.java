package org.aprstelemetry.storage.summary;

import org.aprstelemetry.model.TimeRange;

/**
 * A block of time on the grid that all summaries share. Each block splits into four quarters, which are also blocks.
 *
 * @param start in microseconds since 1970, and a multiple of the length
 * @param length in microseconds, and a power of 4
 */
public record TimeBlock(long start, long length) {
    /** Blocks must get this short because log lines without timestamps are stored a microsecond apart. */
    public static final long SHORTEST = 64;

    /** About 570 years. */
    public static final long LONGEST = 1L << 54;

    /** Rounds a length down to a power of 4, between {@link #SHORTEST} and {@link #LONGEST}. */
    public static long lengthUpTo(long most) {
        long bounded = Math.max(SHORTEST, Math.min(LONGEST, most));
        return 1L << (Long.numberOfTrailingZeros(Long.highestOneBit(bounded)) & ~1);
    }

    /** The shortest block that holds a range. There must be one, as there is for a part of any block. */
    public static TimeBlock covering(TimeRange range) {
        long length = lengthUpTo(4 * Long.highestOneBit(range.fromMicros() ^ range.toMicros()));
        return at(range.fromMicros(), length);
    }

    public TimeRange range() {
        return new TimeRange(start, stop() - 1);
    }

    public static TimeBlock at(long time, long length) {
        return new TimeBlock(time & -length, length);
    }

    /** The end of the block, exclusive. */
    long stop() {
        return start + length;
    }
}

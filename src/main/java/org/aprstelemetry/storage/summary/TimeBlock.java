package org.aprstelemetry.storage.summary;

/**
 * A block of the one grid that all summaries keep to. Each has four quarters, which are blocks again.
 *
 * @param start in microseconds since 1970, and a multiple of the length
 * @param length a power of 4
 */
public record TimeBlock(long start, long length) {
    /** Lines without times are a microsecond apart. */
    public static final long SHORTEST = 64;

    /** Some 570 years. */
    public static final long LONGEST = 1L << 54;

    /** The longest length of a block that is no more than this. */
    public static long lengthUpTo(long most) {
        long bounded = Math.max(SHORTEST, Math.min(LONGEST, most));
        return 1L << (Long.numberOfTrailingZeros(Long.highestOneBit(bounded)) & ~1);
    }

    static TimeBlock at(long time, long length) {
        return new TimeBlock(time & -length, length);
    }

    /** Just past its end. */
    long stop() {
        return start + length;
    }
}

package org.aprstelemetry.codec;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Searches eight bytes at a time, and returns {@code to} when nothing is found. A comparison sets the top bit of each
 * byte that matches. It may also mark bytes after the first match by mistake, so only the first mark is used.
 */
final class ByteSearch {
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ONES = 0x0101010101010101L;
    private static final long TOP_BITS = 0x8080808080808080L;

    private ByteSearch() {}

    static int find(byte[] bytes, int from, int to, char wanted) {
        return findAny(bytes, from, to, wanted, wanted, wanted);
    }

    static int findAny(byte[] bytes, int from, int to, char one, char two, char three) {
        for (int at = from; at < to; at += Long.BYTES) {
            long word = word(bytes, at);
            long hits = equal(word, one) | equal(word, two) | equal(word, three);
            if (hits != 0) {
                return first(hits, at, to);
            }
        }
        return to;
    }

    static int findDigit(byte[] bytes, int from, int to) {
        for (int at = from; at < to; at += Long.BYTES) {
            long hits = below(word(bytes, at) ^ ('0' * ONES), 10);
            if (hits != 0) {
                return first(hits, at, to);
            }
        }
        return to;
    }

    /** Finds the first byte that equals {@code wanted}, is less than {@code least}, or is not ASCII. */
    static int findOrOutOfRange(byte[] bytes, int from, int to, char wanted, char least) {
        for (int at = from; at < to; at += Long.BYTES) {
            long word = word(bytes, at);
            long hits = equal(word, wanted) | below(word, least) | (word & TOP_BITS);
            if (hits != 0) {
                return first(hits, at, to);
            }
        }
        return to;
    }

    private static long equal(long word, char wanted) {
        return below(word ^ (wanted * ONES), 1);
    }

    private static long below(long word, int bound) {
        return (word - bound * ONES) & ~word & TOP_BITS;
    }

    private static int first(long hits, int at, int to) {
        return Math.min(to, at + (Long.numberOfTrailingZeros(hits) >>> 3));
    }

    /** Reads eight bytes as a long, with zeros for any bytes past the end of the array. */
    private static long word(byte[] bytes, int at) {
        if (bytes.length < Long.BYTES) {
            return (long) WORDS.get(Arrays.copyOfRange(bytes, at, at + Long.BYTES), 0);
        }
        int start = Math.min(at, bytes.length - Long.BYTES);
        return (long) WORDS.get(bytes, start) >>> (Byte.SIZE * (at - start));
    }
}

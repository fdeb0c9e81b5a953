package org.aprstelemetry.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringTokenizer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A case-insensitive hash table of words, which looks up a packet's bytes without allocating a string. */
final class WordTable<T> {

    /** A word is packed into a long at five bits per letter, so twelve letters fit. */
    private static final int LONGEST = 12;

    /** Most words looked up are not in the table. A sparse table usually shows that at the first probe. */
    private static final int BITS = 11;

    private final long[] codes = new long[1 << BITS];
    private final List<@Nullable T> values = new ArrayList<>(Collections.nCopies(1 << BITS, null));

    WordTable(T[] all, Function<T, String> spellings) {

        for (T value : all) {
            for (StringTokenizer words = new StringTokenizer(spellings.apply(value)); words.hasMoreTokens(); ) {
                byte[] word = words.nextToken().getBytes(UTF_8);
                long code = code(word, 0, word.length);
                int slot = slot(code);
                codes[slot] = code;
                values.set(slot, value);
            }
        }
    }

    /** Returns the value for the word in this range, or null if the word is unknown. */
    @Nullable
    T find(byte[] bytes, int from, int to) {
        return from == to || to - from > LONGEST ? null : values.get(slot(code(bytes, from, to)));
    }

    /** Returns the slot that holds the code, or the empty slot where it would go. */
    private int slot(long code) {
        int slot = (int) ((code * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - BITS));
        while (codes[slot] != 0 && codes[slot] != code) {
            slot = (slot + 1) % codes.length;
        }
        return slot;
    }

    private static long code(byte[] bytes, int from, int to) {
        long code = 0;
        for (int at = from; at < to; at++) {
            code = code << 5 | (bytes[at] & 0x1F);
        }
        return code;
    }
}

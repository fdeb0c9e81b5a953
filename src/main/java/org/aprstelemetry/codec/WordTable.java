package org.aprstelemetry.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringTokenizer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A vocabulary that is looked up in a packet's bytes, in any letter case, without making a string. */
final class WordTable<T> {

    /** A letter takes five bits of a long. */
    private static final int LONGEST = 12;

    /** Most words are none of ours, and a table this sparse says so at the first look. */
    private static final int BITS = 11;

    private final long[] codes = new long[1 << BITS];
    private final List<@Nullable T> meanings = new ArrayList<>(Collections.nCopies(1 << BITS, null));

    WordTable(T[] all, Function<T, String> spellings) {

        for (T meaning : all) {
            for (StringTokenizer words = new StringTokenizer(spellings.apply(meaning)); words.hasMoreTokens(); ) {
                byte[] word = words.nextToken().getBytes(UTF_8);
                long code = code(word, 0, word.length);
                int slot = slot(code);
                codes[slot] = code;
                meanings.set(slot, meaning);
            }
        }
    }

    /** What a range of letters means. */
    @Nullable
    T find(byte[] bytes, int from, int to) {
        return from == to || to - from > LONGEST ? null : meanings.get(slot(code(bytes, from, to)));
    }

    /** Where a code is, or else the empty slot where it would be. */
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

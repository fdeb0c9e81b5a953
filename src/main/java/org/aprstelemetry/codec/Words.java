package org.aprstelemetry.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.StringTokenizer;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A vocabulary that is looked up in a packet's bytes, in any letter case, without making a string. */
final class Words<T> {

    /** A letter takes five bits of a long. */
    private static final int LONGEST = 12;

    private final long[] codes;
    private final List<T> meanings;

    /** Takes each meaning's spellings, with spaces between them. */
    Words(T[] all, Function<T, String> spellings) {
        SortedMap<Long, T> sorted = new TreeMap<>();
        for (T meaning : all) {
            for (StringTokenizer words = new StringTokenizer(spellings.apply(meaning)); words.hasMoreTokens(); ) {
                byte[] word = words.nextToken().getBytes(UTF_8);
                sorted.put(code(word, 0, word.length), meaning);
            }
        }
        this.codes = sorted.keySet().stream().mapToLong(Long::longValue).toArray();
        this.meanings = List.copyOf(sorted.values());
    }

    /** What a range of letters means. */
    @Nullable
    T find(byte[] bytes, int from, int to) {
        int index = from == to || to - from > LONGEST ? -1 : Arrays.binarySearch(codes, code(bytes, from, to));
        return index < 0 ? null : meanings.get(index);
    }

    private static long code(byte[] bytes, int from, int to) {
        long code = 0;
        for (int at = from; at < to; at++) {
            code = code << 5 | (bytes[at] & 0x1F);
        }
        return code;
    }
}

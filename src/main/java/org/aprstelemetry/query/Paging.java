package org.aprstelemetry.query;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.Base64;
import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.aprstelemetry.codec.InvalidFieldException;
import org.aprstelemetry.model.PagePosition;
import org.aprstelemetry.model.TimeRange;
import org.jspecify.annotations.Nullable;

/** The limits of paged lists, and the encoding of their opaque {@code cursor} parameter. */
public final class Paging {

    public static final String DEFAULT_LIMIT = "1000";

    public static final int MAX_LIMIT = 10_000;

    private Paging() {}

    /** Returns the next page's cursor, or null on the last page. The caller must have fetched limit + 1 rows. */
    public static <T> @Nullable String next(List<T> found, int limit, Function<T, String> cursorAfter) {
        return found.size() > limit ? cursorAfter.apply(found.get(limit - 1)) : null;
    }

    /** Encodes a position together with the list's name, so that no other list accepts the cursor. */
    public static String cursor(String list, String position) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString((list + ":" + position).getBytes(UTF_8));
    }

    public static String cursor(String list, long... position) {
        return cursor(
                list,
                LongStream.of(position)
                        .mapToObj(number -> Long.toString(number, Character.MAX_RADIX))
                        .collect(joining(",")));
    }

    public static String decode(String list, String cursor) {
        try {
            String text = new String(Base64.getUrlDecoder().decode(cursor), UTF_8);
            if (text.startsWith(list + ":") && text.indexOf(0) < 0) {
                return text.substring(list.length() + 1);
            }
        } catch (IllegalArgumentException malformed) {
            // Rejected below, in the same way as a cursor from another list.
        }
        throw invalid(cursor);
    }

    public static long[] decodeNumbers(String list, String cursor, int minCount, int maxCount) {
        String[] numbers = decode(list, cursor).split(",");
        if (numbers.length < minCount || numbers.length > maxCount) {
            throw invalid(cursor);
        }
        try {
            return Stream.of(numbers)
                    .mapToLong(number -> Long.parseLong(number, Character.MAX_RADIX))
                    .toArray();
        } catch (NumberFormatException malformed) {
            throw invalid(cursor);
        }
    }

    /** The position that the first three numbers of a cursor stand for. */
    public static PagePosition position(long[] numbers, int digest) {
        return new PagePosition(TimeRange.ALL.clamp(numbers[0]), (int) numbers[1], (int) numbers[2], digest);
    }

    public static InvalidFieldException invalid(String cursor) {
        return new InvalidFieldException("cursor", cursor, "the next of the page before, in the same list and order");
    }
}

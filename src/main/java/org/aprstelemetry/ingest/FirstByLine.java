package org.aprstelemetry.ingest;

import static java.util.Comparator.comparingLong;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;

/** Keeps the different values that come first in a log, although its lines are reported in any order. */
final class FirstByLine<T> {
    private final int limit;
    private final Map<T, Entry<T>> byValue = new HashMap<>();
    private final NavigableSet<Entry<T>> byLine =
            new TreeSet<>(comparingLong((Entry<T> entry) -> entry.line()).thenComparingLong(Entry::serial));
    private long serial;

    /** The serial number tells apart the values of one line, since a line of JSON can hold many packets. */
    private record Entry<T>(long line, long serial, T value) {}

    FirstByLine(int limit) {
        this.limit = limit;
    }

    void add(long line, T value) {
        if (byLine.size() == limit && line >= byLine.last().line()) {
            return;
        }
        Entry<T> known = byValue.get(value);
        if (known != null && known.line() <= line) {
            return;
        }
        if (known != null) {
            byLine.remove(known);
        } else if (byLine.size() == limit) {
            byValue.remove(byLine.last().value());
            byLine.pollLast();
        }
        Entry<T> entry = new Entry<>(line, serial++, value);
        byValue.put(value, entry);
        byLine.add(entry);
    }

    List<T> values() {
        return byLine.stream().map(Entry::value).toList();
    }
}

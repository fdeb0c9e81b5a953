package org.aprstelemetry.ingest;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Keeps the different values that come first in a log, although its entries are reported in any order. */
final class FirstInLog<T> {
    private final int limit;
    private final Map<T, Long> indexes = new HashMap<>();
    private final NavigableMap<Long, T> byIndex = new TreeMap<>();

    FirstInLog(int limit) {
        this.limit = limit;
    }

    /** {@code index} is that of the entry which the value is from. Each entry gives at most one. */
    void add(long index, T value) {
        if ((byIndex.size() == limit && index > byIndex.lastKey()) || indexes.getOrDefault(value, index) < index) {
            return;
        }
        Long later = indexes.put(value, index);
        if (later != null) {
            byIndex.remove(later);
        }
        byIndex.put(index, value);
        if (byIndex.size() > limit) {
            indexes.remove(byIndex.pollLastEntry().getValue());
        }
    }

    List<T> values() {
        return List.copyOf(byIndex.values());
    }
}

package org.aprstelemetry.storage.summary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.aprstelemetry.model.TimeRange;
import org.jspecify.annotations.Nullable;

/** Reads a history in time order: stored summaries where they exist, and rows for the gaps between them. */
final class SummaryInput<R, S> {
    private final Summariser<R, S> summariser;
    private final List<String> keys;
    private final TimeRange range;
    private final Iterator<StoredSummary> stored;
    private final List<Entry<R>> peeked = new ArrayList<>();
    private Iterator<R> rows = Collections.emptyIterator();
    private @Nullable StoredSummary nextSummary;

    /** Everything before this time has been read or requested. */
    private long readUpTo;

    /** Either a row or a summary. */
    record Entry<R>(long time, @Nullable R row, @Nullable StoredSummary summary) {}

    /** Rows are read only within the range. The stored summaries must be in time order and must not overlap. */
    SummaryInput(Summariser<R, S> summariser, List<String> keys, TimeRange range, Iterator<StoredSummary> stored) {
        this.summariser = summariser;
        this.keys = keys;
        this.range = range;
        this.stored = stored;
        this.readUpTo = range.fromMicros();
    }

    /** Returns the entry at this offset without consuming it, or null if the input ends before it. */
    @Nullable
    Entry<R> peek(int offset) {
        while (peeked.size() <= offset) {
            if (rows.hasNext()) {
                R row = rows.next();
                peeked.add(new Entry<>(summariser.time(row), row, null));
            } else if (nextSummary != null) {
                peeked.add(new Entry<>(nextSummary.block().start(), null, nextSummary));
                nextSummary = null;
            } else if (stored.hasNext() || readUpTo <= range.toMicros()) {
                beginGap();
            } else {
                return null;
            }
        }
        return peeked.get(offset);
    }

    /** Removes and returns the next entries, which must have been loaded by {@link #peek}. */
    List<Entry<R>> take(int count) {
        List<Entry<R>> taken = List.copyOf(peeked.subList(0, count));
        peeked.subList(0, count).clear();
        return taken;
    }

    private void beginGap() {
        nextSummary = stored.hasNext() ? stored.next() : null;
        long gapEnd =
                nextSummary == null ? range.toMicros() : nextSummary.block().start() - 1;
        TimeRange gap = range.intersect(new TimeRange(readUpTo, gapEnd));
        rows = gap.fromMicros() <= gap.toMicros() ? summariser.rows(keys, gap) : Collections.emptyIterator();
        readUpTo = nextSummary == null ? Long.MAX_VALUE : nextSummary.block().stop();
    }
}

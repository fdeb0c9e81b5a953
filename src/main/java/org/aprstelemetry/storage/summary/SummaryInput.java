package org.aprstelemetry.storage.summary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.aprstelemetry.model.TimeRange;
import org.jspecify.annotations.Nullable;

/** A history in order of time: its stored summaries, and its rows where there is none. */
final class SummaryInput<R, S> {
    private final Summariser<R, S> summariser;
    private final List<String> keys;
    private final TimeRange range;
    private final Iterator<StoredSummary> stored;
    private final List<Piece<R>> ahead = new ArrayList<>();
    private Iterator<R> rows = Collections.emptyIterator();
    private @Nullable StoredSummary afterRows;

    /** Up to here, all has been read or asked for. */
    private long reached;

    /** Either a row or a summary. */
    record Piece<R>(long time, @Nullable R row, @Nullable StoredSummary summary) {}

    /** Looks for rows only in the range. */
    SummaryInput(Summariser<R, S> summariser, List<String> keys, TimeRange range, Iterator<StoredSummary> stored) {
        this.summariser = summariser;
        this.keys = keys;
        this.range = range;
        this.stored = stored;
        this.reached = range.fromMicros();
    }

    /** The piece so many places ahead, if there is one. */
    @Nullable
    Piece<R> peek(int places) {
        while (ahead.size() <= places) {
            if (rows.hasNext()) {
                R row = rows.next();
                ahead.add(new Piece<>(summariser.time(row), row, null));
            } else if (afterRows != null) {
                ahead.add(new Piece<>(afterRows.block().start(), null, afterRows));
                afterRows = null;
            } else if (stored.hasNext() || reached <= range.toMicros()) {
                beginGap();
            } else {
                return null;
            }
        }
        return ahead.get(places);
    }

    /** Takes pieces that have been peeked at. */
    List<Piece<R>> take(int count) {
        List<Piece<R>> taken = List.copyOf(ahead.subList(0, count));
        ahead.subList(0, count).clear();
        return taken;
    }

    private void beginGap() {
        afterRows = stored.hasNext() ? stored.next() : null;
        long gapEnd = afterRows == null ? range.toMicros() : afterRows.block().start() - 1;
        TimeRange gap = range.within(new TimeRange(reached, gapEnd));
        rows = gap.fromMicros() <= gap.toMicros() ? summariser.rows(keys, gap) : Collections.emptyIterator();
        reached = afterRows == null ? Long.MAX_VALUE : afterRows.block().stop();
    }
}

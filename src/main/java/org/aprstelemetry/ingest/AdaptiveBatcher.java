package org.aprstelemetry.ingest;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.aprstelemetry.storage.reception.Reception;

/**
 * Groups a lane's receptions into transactions that are short, because a live packet may have to wait for one. Each is
 * sized by the duration of the last, since stations with a stored history take many times longer than new ones.
 */
final class AdaptiveBatcher {
    static final int MAX_SIZE = 5000;

    private static final int MIN_SIZE = 250;
    private static final Duration TARGET_TIME = Duration.ofMillis(250);

    private final Function<List<Reception>, BatchCounts> writer;
    private final LongSupplier nanoTime;
    private List<Reception> pending = new ArrayList<>();
    private long size = 4 * MIN_SIZE;

    AdaptiveBatcher(Function<List<Reception>, BatchCounts> writer, LongSupplier nanoTime) {
        this.writer = writer;
        this.nanoTime = nanoTime;
    }

    /** Adds receptions that must share a transaction. If they do not fit, the pending ones are written first. */
    BatchCounts add(List<Reception> receptions) {
        BatchCounts counts = pending.size() + receptions.size() > size ? flush() : BatchCounts.NOTHING;
        pending.addAll(receptions);
        return counts;
    }

    BatchCounts flush() {
        if (pending.isEmpty()) {
            return BatchCounts.NOTHING;
        }
        long start = nanoTime.getAsLong();
        BatchCounts counts = writer.apply(pending);
        long fitting = pending.size() * TARGET_TIME.toNanos() / Math.max(1, nanoTime.getAsLong() - start);
        size = Math.max(MIN_SIZE, Math.min(fitting, Math.min(2 * size, MAX_SIZE)));
        pending = new ArrayList<>();
        return counts;
    }
}

package org.aprstelemetry.ingest;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.aprstelemetry.storage.reception.Reception;

/**
 * Gathers a lane's receptions into transactions. A live packet may have to wait for one of them, so each is sized by how
 * long the last took: stations with a past take many times as long as new ones.
 */
final class AdaptiveBatcher {
    static final int LARGEST = 5000;

    private static final int SMALLEST = 250;
    private static final Duration AIM = Duration.ofMillis(250);

    private final Function<List<Reception>, BatchCounts> writer;
    private final LongSupplier nanoTime;
    private List<Reception> gathered = new ArrayList<>();
    private long size = 4 * SMALLEST;

    AdaptiveBatcher(Function<List<Reception>, BatchCounts> writer, LongSupplier nanoTime) {
        this.writer = writer;
        this.nanoTime = nanoTime;
    }

    /** Keeps these together, and first writes what it has if they do not fit. */
    BatchCounts add(List<Reception> run) {
        BatchCounts outcome = gathered.size() + run.size() > size ? flush() : BatchCounts.NOTHING;
        gathered.addAll(run);
        return outcome;
    }

    BatchCounts flush() {
        if (gathered.isEmpty()) {
            return BatchCounts.NOTHING;
        }
        long start = nanoTime.getAsLong();
        BatchCounts outcome = writer.apply(gathered);
        long fitting = gathered.size() * AIM.toNanos() / Math.max(1, nanoTime.getAsLong() - start);
        size = Math.max(SMALLEST, Math.min(fitting, Math.min(2 * size, LARGEST)));
        gathered = new ArrayList<>();
        return outcome;
    }
}

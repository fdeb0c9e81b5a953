package org.aprstelemetry.ingest;

import java.io.Closeable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Writes the batches of one long log in parallel lanes, each of which has its own stations. */
final class LaneWriter implements Closeable {
    /** There is one lane more than cores, because a lane leaves its core idle while a commit waits for the disk. */
    private static final int LANES = Math.min(4, Runtime.getRuntime().availableProcessors() + 1);

    /** The lanes of one import may fill this share of the free heap with packets. */
    private static final double HEAP_SHARE = 0.2;

    /** What a packet takes of the heap while its transaction runs, with all that is derived from it. */
    private static final int DECODED_BYTES = 2500;

    /** A larger heap allows larger transactions, which share out the fixed cost of their statements. */
    private static final int MIN_TRANSACTION_LIMIT = 5000;

    private static final int MAX_TRANSACTION_LIMIT = 12_000;

    private final Executor executor;
    private final Runnable onProgress;
    private final long laneBytes;
    private final List<AdaptiveBatcher> batchers;
    private final List<CompletableFuture<Void>> lanes =
            new ArrayList<>(Collections.nCopies(LANES, CompletableFuture.completedFuture(null)));
    private final Deque<SortedBatch> open = new ArrayDeque<>();

    /** {@code transaction} stores packets and commits them. {@code onProgress} runs each second while the caller waits. */
    LaneWriter(Executor executor, Consumer<List<UndecodedPacket>> transaction, Runnable onProgress) {
        this.executor = executor;
        this.onProgress = onProgress;
        // Many /stream clients can take half of a small heap, so the lanes' share depends on the heap that is free.
        Runtime heap = Runtime.getRuntime();
        this.laneBytes = (long) (HEAP_SHARE * (heap.maxMemory() - heap.totalMemory() + heap.freeMemory()) / LANES);
        int maxSize = (int) Math.max(MIN_TRANSACTION_LIMIT, Math.min(MAX_TRANSACTION_LIMIT, laneBytes / DECODED_BYTES));
        this.batchers = Stream.generate(() -> new AdaptiveBatcher(transaction, maxSize, System::nanoTime))
                .limit(LANES)
                .toList();
    }

    /** Returns an empty batch, for the caller to fill and then to {@link #write}. */
    SortedBatch newBatch() {
        open.add(new SortedBatch(laneBytes));
        return open.getLast();
    }

    /** Starts writing a batch, and waits for the one before it, so that an import never has more than two on disk. */
    void write(SortedBatch batch) {
        List<CompletableFuture<Void>> previous = List.copyOf(lanes);
        for (int i = 0; i < LANES; i++) {
            int lane = i;
            lanes.set(lane, previous.get(lane).thenRunAsync(() -> write(batch, lane), executor));
        }
        previous.forEach(this::await);
        if (open.size() > 1) {
            open.remove().close();
        }
    }

    /** Waits until everything is committed, and throws a lane's failure. */
    void finish() {
        lanes.forEach(this::await);
    }

    /** Waits for all lanes, so that a failure is not reported while part of the log is still being written. */
    @Override
    public void close() {
        lanes.forEach(lane -> lane.exceptionally(failure -> null).join());
        open.forEach(SortedBatch::close);
    }

    private void write(SortedBatch batch, int lane) {
        AdaptiveBatcher batcher = batchers.get(lane);
        batch.forEachStation(lane, LANES, batcher::add);
        batcher.flush();
    }

    /** Waits for work on another thread, and throws its failure as it was thrown, since its type decides the answer. */
    static <T> T join(CompletableFuture<T> work) {
        try {
            return work.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private void await(CompletableFuture<Void> lane) {
        while (!join(lane.thenApply(done -> true).completeOnTimeout(false, 1, TimeUnit.SECONDS))) {
            onProgress.run();
        }
    }
}

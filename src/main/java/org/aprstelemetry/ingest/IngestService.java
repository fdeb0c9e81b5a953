package org.aprstelemetry.ingest;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.aprstelemetry.ingest.logfile.LogEntry;
import org.aprstelemetry.ingest.logfile.PacketSource;
import org.aprstelemetry.storage.origin.Origin;
import org.aprstelemetry.storage.reception.Reception;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Service;

/**
 * Stores packets from any source. A long log is split into batches, and each batch is sorted by station into lanes. The
 * lanes are written in parallel while the next batch is read.
 */
@Service
public final class IngestService implements AutoCloseable {
    private static final int SMALL_BATCH = 500;
    private static final int BYTES_PER_LINE = 128;

    /** The lanes of one import may fill this share of the free heap with receptions. */
    private static final double HEAP_SHARE = 0.2;

    /** A slow upload is committed at least this often, as long as lines keep coming. */
    private static final Duration MAX_BATCH_TIME = Duration.ofSeconds(10);

    private static final int LANES = Math.min(4, Runtime.getRuntime().availableProcessors());

    /** Limits how many imports use large batches at once, which bounds the heap. The others use small batches. */
    private final Semaphore largeBatches = new Semaphore(2);

    /** Limits concurrent writers, so that the rest of the connection pool stays available to readers. */
    private final Semaphore writers = new Semaphore(8, true);

    private final ExecutorService lanes = Executors.newCachedThreadPool(new CustomizableThreadFactory("ingest-"));
    private final LineDecoder decoder;
    private final BatchWriter writer;
    private final PartitionPreparer partitions;
    private final IngestMetrics metrics;

    IngestService(LineDecoder decoder, BatchWriter writer, PartitionPreparer partitions, IngestMetrics metrics) {
        this.decoder = decoder;
        this.writer = writer;
        this.partitions = partitions;
        this.metrics = metrics;
    }

    /** Returns once everything is committed. After a failure, the batches before it stay stored. */
    public void store(PacketSource source) throws IOException {
        store(source, new IngestResultBuilder(Origin.NONE), () -> {});
    }

    void store(PacketSource source, IngestResultBuilder result, Runnable onProgress) throws IOException {
        while (true) {
            List<LogEntry> entries = nextLines(source);
            if (entries.isEmpty()) {
                return;
            }
            boolean isLong = entries.size() == SMALL_BATCH || result.hasBegun();
            if (isLong && largeBatches.tryAcquire()) {
                try {
                    storeInLanes(entries, source, result, onProgress);
                    return;
                } finally {
                    largeBatches.release();
                }
            }
            result.add(write(decoder.decode(entries, result), result));
            onProgress.run();
        }
    }

    @Override
    public void close() {
        lanes.shutdown();
    }

    private void storeInLanes(
            List<LogEntry> start, PacketSource source, IngestResultBuilder result, Runnable onProgress)
            throws IOException {
        // Many /stream clients can take half of a small heap, so the lanes' share depends on the heap that is free.
        Runtime heap = Runtime.getRuntime();
        long laneBytes = (long) (HEAP_SHARE * (heap.maxMemory() - heap.totalMemory() + heap.freeMemory()) / LANES);
        List<AdaptiveBatcher> batchers = Stream.generate(
                        () -> new AdaptiveBatcher(receptions -> write(receptions, result), System::nanoTime))
                .limit(LANES)
                .toList();
        List<CompletableFuture<BatchCounts>> writing =
                new ArrayList<>(Collections.nCopies(LANES, CompletableFuture.completedFuture(BatchCounts.NOTHING)));
        Deque<SortedBatch> open = new ArrayDeque<>();
        try {
            for (List<LogEntry> next = start; !next.isEmpty(); ) {
                SortedBatch batch = new SortedBatch(laneBytes, result.origin());
                open.add(batch);
                next = fill(batch, next, source, result);
                List<CompletableFuture<BatchCounts>> previous = List.copyOf(writing);
                for (int i = 0; i < LANES; i++) {
                    int lane = i;
                    writing.set(
                            lane,
                            previous.get(lane)
                                    .thenApplyAsync(
                                            done -> batch.write(lane, LANES, decoder.codec(), batchers.get(lane)),
                                            lanes));
                }
                // Wait for the previous batch before reading on, so that an import never has more than two on disk.
                previous.forEach(lane -> result.add(join(lane, onProgress)));
                if (open.size() > 1) {
                    open.remove().close();
                }
            }
            writing.forEach(lane -> result.add(join(lane, onProgress)));
        } finally {
            // Wait for all lanes, so that a failure is not reported while part of the log is still being written.
            writing.forEach(
                    lane -> lane.exceptionally(failure -> BatchCounts.NOTHING).join());
            open.forEach(SortedBatch::close);
        }
    }

    /** Some lines are decoded while the next ones are read. Returns the lines that follow the batch. */
    private List<LogEntry> fill(
            SortedBatch batch, List<LogEntry> start, PacketSource source, IngestResultBuilder result)
            throws IOException {
        long deadline = System.nanoTime() + MAX_BATCH_TIME.toNanos();
        List<LogEntry> next = start;
        do {
            List<LogEntry> lines = next;
            CompletableFuture<Void> decoding = CompletableFuture.runAsync(
                    () -> Uncheck.run(() -> batch.add(decoder.decode(lines, result))), lanes);
            try {
                next = nextLines(source);
            } finally {
                join(decoding, () -> {});
            }
        } while (!next.isEmpty() && !batch.isFull() && System.nanoTime() - deadline < 0);
        return next;
    }

    private static List<LogEntry> nextLines(PacketSource source) throws IOException {
        return source.next(SMALL_BATCH, SMALL_BATCH * BYTES_PER_LINE);
    }

    private BatchCounts write(List<Reception> receptions, IngestResultBuilder result) {
        if (receptions.isEmpty()) {
            return BatchCounts.NOTHING;
        }

        writers.acquireUninterruptibly();
        try {
            partitions.prepare(receptions);

            BatchCounts counts = writer.store(receptions);
            result.recordCommit(counts);
            metrics.stored(receptions.size(), counts);
            return counts;
        } finally {
            writers.release();
        }
    }

    /** Waits for a lane, and reports progress every second meanwhile. */
    private static <T> T join(CompletableFuture<T> lane, Runnable onProgress) {
        try {
            while (!lane.thenApply(done -> true)
                    .completeOnTimeout(false, 1, TimeUnit.SECONDS)
                    .join()) {
                onProgress.run();
            }
            return lane.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}

package org.aprstelemetry.ingest;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.aprstelemetry.ingest.logfile.LogEntry;
import org.aprstelemetry.ingest.logfile.PacketSource;
import org.aprstelemetry.platform.database.AdvisoryLocks;
import org.aprstelemetry.storage.reception.Reception;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Service;

/**
 * Stores packets from any source. A long log is cut into batches, and each batch into lanes by station. The lanes are
 * written side by side while the next batch is read.
 */
@Service
public final class IngestService implements AutoCloseable {
    private static final int SMALL_BATCH = 500;
    /** A batch reads the past of each of its stations once, so a larger one is faster. */
    private static final int LARGEST_BATCH = 500_000;

    /** At so many free bytes for each line of a batch, the four that there can be take about half of what is free. */
    private static final int HEAP_PER_LINE = 1600;

    private static final int BYTES_PER_LINE = 128;
    private static final int LANES = Math.min(4, Runtime.getRuntime().availableProcessors());

    /** Only so many logs at once get large batches, which bounds the heap. The others carry on with small ones. */
    private final Semaphore largeBatches = new Semaphore(2);

    /** Writers leave the rest of the connection pool to readers. */
    private final Semaphore writers = new Semaphore(8, true);

    private final ExecutorService lanes = Executors.newCachedThreadPool(new CustomizableThreadFactory("ingest-"));
    private final LineDecoder decoder;
    private final BatchWriter writer;
    private final PartitionPreparer months;
    private final IngestMetrics metrics;

    IngestService(LineDecoder decoder, BatchWriter writer, PartitionPreparer months, IngestMetrics metrics) {
        this.decoder = decoder;
        this.writer = writer;
        this.months = months;
        this.metrics = metrics;
    }

    /** Returns once everything is committed. After a failure, the batches before it stay stored. */
    public IngestResult store(PacketSource source, Consumer<IngestResult> progress) throws IOException {
        IngestResultBuilder result = new IngestResultBuilder();
        while (true) {
            List<LogEntry> entries = nextLines(source);
            if (entries.isEmpty()) {
                return result.result();
            }
            boolean isLong = entries.size() == SMALL_BATCH || result.hasBegun();
            if (isLong && largeBatches.tryAcquire()) {
                try {
                    storeInLanes(entries, source, result, progress);
                    return result.result();
                } finally {
                    largeBatches.release();
                }
            }
            result.add(write(decoder.decode(entries, result)));
            progress.accept(result.result());
        }
    }

    @Override
    public void close() {
        lanes.shutdown();
    }

    private void storeInLanes(
            List<LogEntry> start, PacketSource source, IngestResultBuilder result, Consumer<IngestResult> progress)
            throws IOException {
        // A crowd on the stream takes half of a small heap, so this goes by what is free now.
        Runtime heap = Runtime.getRuntime();
        long free = heap.maxMemory() - heap.totalMemory() + heap.freeMemory();
        long lines = Math.max(SMALL_BATCH, Math.min(LARGEST_BATCH, free / HEAP_PER_LINE));
        List<AdaptiveBatcher> transactions = Stream.generate(() -> new AdaptiveBatcher(this::write, System::nanoTime))
                .limit(LANES)
                .toList();
        List<CompletableFuture<BatchCounts>> writing =
                new ArrayList<>(Collections.nCopies(LANES, CompletableFuture.completedFuture(BatchCounts.NOTHING)));
        try {
            for (List<LogEntry> next = start; !next.isEmpty(); ) {
                List<LaneBatch> shares =
                        Stream.generate(LaneBatch::new).limit(LANES).toList();
                for (long room = lines; room > 0 && !next.isEmpty(); next = nextLines(source)) {
                    // Lanes share no lock, so they never wait for each other.
                    decoder.decode(next, result)
                            .forEach(each -> shares.get(AdvisoryLocks.stripe(each.key()) % LANES)
                                    .add(each));
                    room -= SMALL_BATCH;
                }
                List<CompletableFuture<BatchCounts>> before = List.copyOf(writing);
                for (int lane = 0; lane < LANES; lane++) {
                    LaneBatch share = shares.get(lane);
                    AdaptiveBatcher own = transactions.get(lane);
                    writing.set(
                            lane, before.get(lane).thenApplyAsync(done -> share.write(decoder.codec(), own), lanes));
                }
                // Reading waits for the batch before, so that there are never more than two in memory.
                before.forEach(lane -> result.add(join(lane)));
                progress.accept(result.result());
            }
            writing.forEach(lane -> result.add(join(lane)));
        } finally {
            // A failure is answered only once nothing of the log is still being written.
            writing.forEach(
                    lane -> lane.exceptionally(failure -> BatchCounts.NOTHING).join());
        }
    }

    private static List<LogEntry> nextLines(PacketSource source) throws IOException {
        return source.next(SMALL_BATCH, SMALL_BATCH * BYTES_PER_LINE);
    }

    private BatchCounts write(List<Reception> receptions) {
        if (receptions.isEmpty()) {
            return BatchCounts.NOTHING;
        }

        writers.acquireUninterruptibly();
        try {
            months.prepare(receptions);

            BatchCounts outcome = writer.store(receptions);
            metrics.stored(receptions.size(), outcome);
            return outcome;
        } finally {
            writers.release();
        }
    }

    private static BatchCounts join(CompletableFuture<BatchCounts> lane) {
        try {
            return lane.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}

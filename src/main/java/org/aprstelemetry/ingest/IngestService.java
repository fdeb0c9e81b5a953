package org.aprstelemetry.ingest;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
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
    /** Fewer lines than this are stored in one transaction, on the caller's thread. */
    public static final int SMALL_BATCH = 500;

    private static final int BYTES_PER_LINE = 128;

    /** A slow upload is committed at least this often, as long as lines keep coming. */
    private static final Duration MAX_BATCH_TIME = Duration.ofSeconds(10);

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
        store(source, new IngestResultBuilder(Origin.NONE, false), () -> {});
    }

    void store(PacketSource source, IngestResultBuilder result, Runnable onProgress) throws IOException {
        boolean isLong = false;
        for (List<LogEntry> entries = nextLines(source); !entries.isEmpty(); entries = nextLines(source)) {
            if ((isLong || entries.size() == SMALL_BATCH) && largeBatches.tryAcquire()) {
                try {
                    storeInLanes(entries, source, result, onProgress);
                    return;
                } finally {
                    largeBatches.release();
                }
            }
            write(decoder.identify(entries, result), result);
            onProgress.run();
            isLong = true;
        }
    }

    @Override
    public void close() {
        lanes.shutdown();
    }

    private void storeInLanes(
            List<LogEntry> start, PacketSource source, IngestResultBuilder result, Runnable onProgress)
            throws IOException {
        try (LaneWriter laneWriter = new LaneWriter(lanes, packets -> write(packets, result), onProgress)) {
            for (List<LogEntry> next = start; !next.isEmpty(); ) {
                SortedBatch batch = laneWriter.newBatch();
                next = fill(batch, next, source, result);
                laneWriter.write(batch);
            }
            laneWriter.finish();
        }
    }

    /** Some lines are sorted into the batch while the next ones are read. Returns the lines that follow the batch. */
    private List<LogEntry> fill(
            SortedBatch batch, List<LogEntry> start, PacketSource source, IngestResultBuilder result)
            throws IOException {
        long deadline = System.nanoTime() + MAX_BATCH_TIME.toNanos();
        List<LogEntry> next = start;
        do {
            List<LogEntry> lines = next;
            CompletableFuture<Void> sorting =
                    CompletableFuture.runAsync(() -> batch.add(decoder.identify(lines, result)), lanes);
            try {
                next = nextLines(source);
            } finally {
                LaneWriter.join(sorting);
            }
        } while (!next.isEmpty() && !batch.isFull() && System.nanoTime() - deadline < 0);
        return next;
    }

    private static List<LogEntry> nextLines(PacketSource source) throws IOException {
        return source.next(SMALL_BATCH, SMALL_BATCH * BYTES_PER_LINE);
    }

    private void write(List<UndecodedPacket> packets, IngestResultBuilder result) {
        if (packets.isEmpty()) {
            return;
        }
        List<Reception> receptions = decoder.decode(packets, result);
        writers.acquireUninterruptibly();
        try {
            partitions.prepare(receptions);
            BatchCounts counts = writer.store(receptions);
            result.recordCommit(counts);
            metrics.stored(receptions.size(), counts);
        } finally {
            writers.release();
        }
    }
}

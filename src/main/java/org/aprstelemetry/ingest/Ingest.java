package org.aprstelemetry.ingest;

import static java.util.Comparator.comparingLong;
import static java.util.stream.Collectors.groupingBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.aprstelemetry.format1.Conversion;
import org.aprstelemetry.logfile.LogEntry;
import org.aprstelemetry.logfile.PacketSource;
import org.aprstelemetry.platform.database.Locks;
import org.aprstelemetry.receptions.Reception;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Service;

/**
 * Stores packets from any source. A long log is cut into batches, and each batch into lanes by station. The lanes are
 * written side by side while the next batch is read.
 */
@Service
public final class Ingest implements AutoCloseable {
    private static final int SMALL_BATCH = 500;
    /** A batch writes each of its stations once, so a larger one is faster. */
    private static final int LARGEST_BATCH = 140_000;

    /** At so many free bytes for each line of a batch, the four that there can be take about half of what is free. */
    private static final int HEAP_PER_LINE = 6000;

    /** A transaction holds its stations' locks, so a live packet may have to wait for about so many others. */
    private static final int AT_ONCE = 5000;

    private static final int BYTES_PER_LINE = 128;
    private static final int LANES = Math.min(4, Runtime.getRuntime().availableProcessors());

    /** Only so many logs at once get large batches, which bounds the heap. The others carry on with small ones. */
    private final Semaphore largeBatches = new Semaphore(2);

    /** Writers leave the rest of the connection pool to readers. */
    private final Semaphore writers = new Semaphore(8, true);

    private final ExecutorService lanes = Executors.newCachedThreadPool(new CustomizableThreadFactory("ingest-"));
    private final LineDecoder decoder;
    private final BatchWriter writer;
    private final Months months;
    private final Conversion format1;
    private final IngestMetrics metrics;

    Ingest(LineDecoder decoder, BatchWriter writer, Months months, Conversion format1, IngestMetrics metrics) {
        this.decoder = decoder;
        this.writer = writer;
        this.months = months;
        this.format1 = format1;
        this.metrics = metrics;
    }

    /** Returns once everything is committed. After a failure, the batches before it stay stored. */
    public IngestResult store(PacketSource source, Consumer<IngestResult> progress) throws IOException {
        Tally tally = new Tally();
        while (true) {
            List<LogEntry> entries = source.next(SMALL_BATCH, SMALL_BATCH * BYTES_PER_LINE);
            if (entries.isEmpty()) {
                return tally.result();
            }
            boolean isLong = entries.size() == SMALL_BATCH || tally.hasBegun();
            if (isLong && largeBatches.tryAcquire()) {
                try {
                    storeInLanes(entries, source, tally, progress);
                    return tally.result();
                } finally {
                    largeBatches.release();
                }
            }
            tally.add(write(decoder.decode(entries, tally)));
            progress.accept(tally.result());
        }
    }

    @Override
    public void close() {
        lanes.shutdown();
    }

    private void storeInLanes(List<LogEntry> start, PacketSource source, Tally tally, Consumer<IngestResult> progress)
            throws IOException {
        // A crowd on the stream takes half of a small heap, so this goes by what is free now.
        Runtime heap = Runtime.getRuntime();
        long free = heap.maxMemory() - heap.totalMemory() + heap.freeMemory();
        int lines = (int) Math.max(SMALL_BATCH, Math.min(LARGEST_BATCH, free / HEAP_PER_LINE));
        List<Reception> batch = decoder.decode(start, tally);
        List<CompletableFuture<Outcome>> writing =
                new ArrayList<>(Collections.nCopies(LANES, CompletableFuture.completedFuture(Outcome.NOTHING)));
        try {
            List<LogEntry> entries;
            do {
                entries = source.next(lines, lines * BYTES_PER_LINE);
                batch.addAll(decoder.decode(entries, tally));
                List<CompletableFuture<Outcome>> before = List.copyOf(writing);
                List<List<Reception>> parts = split(batch);
                for (int lane = 0; lane < LANES; lane++) {
                    List<Reception> part = parts.get(lane);
                    writing.set(lane, before.get(lane).thenApplyAsync(done -> writeInPieces(part), lanes));
                }
                // Reading waits for the batch before, so that there are never more than two in memory.
                before.forEach(lane -> tally.add(join(lane)));
                batch = new ArrayList<>();
                progress.accept(tally.result());
            } while (!entries.isEmpty());
            writing.forEach(lane -> tally.add(join(lane)));
        } finally {
            // A failure is answered only once nothing of the log is still being written.
            writing.forEach(
                    lane -> lane.exceptionally(failure -> Outcome.NOTHING).join());
        }
    }

    /** Lanes share no lock, so they never wait for each other. */
    private static List<List<Reception>> split(List<Reception> batch) {
        List<List<Reception>> parts =
                Stream.<List<Reception>>generate(ArrayList::new).limit(LANES).toList();
        batch.forEach(
                reception -> parts.get(Locks.stripe(reception.key()) % LANES).add(reception));
        return parts;
    }

    /** Goes through the stations in the order of the indexes, and cuts only those that fill a piece alone. */
    private Outcome writeInPieces(List<Reception> lane) {
        Outcome outcome = Outcome.NOTHING;
        List<Reception> piece = new ArrayList<>();
        for (List<Reception> station : new TreeMap<>(lane.stream().collect(groupingBy(Reception::key))).values()) {
            station.sort(comparingLong(Reception::receivedAt));
            for (int from = 0; from < station.size(); from += AT_ONCE) {
                List<Reception> next = station.subList(from, Math.min(station.size(), from + AT_ONCE));
                if (piece.size() + next.size() > AT_ONCE) {
                    outcome = outcome.plus(write(piece));
                    piece.clear();
                }
                piece.addAll(next);
            }
        }
        return outcome.plus(write(piece));
    }

    private Outcome write(List<Reception> receptions) {
        if (receptions.isEmpty()) {
            return Outcome.NOTHING;
        }

        writers.acquireUninterruptibly();
        try {
            months.prepare(receptions);
            format1.convert(receptions.stream().map(Reception::key));
            Outcome outcome = writer.store(receptions);
            metrics.stored(receptions.size(), outcome);
            return outcome;
        } finally {
            writers.release();
        }
    }

    private static Outcome join(CompletableFuture<Outcome> lane) {
        try {
            return lane.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}

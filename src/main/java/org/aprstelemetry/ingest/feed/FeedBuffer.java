package org.aprstelemetry.ingest.feed;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.aprstelemetry.codec.RawText;
import org.aprstelemetry.ingest.ArrivalClock;
import org.aprstelemetry.ingest.IngestService;
import org.aprstelemetry.ingest.logfile.LogEntry;
import org.aprstelemetry.ingest.logfile.PacketSource;
import org.aprstelemetry.platform.ServiceProperties;
import org.aprstelemetry.platform.database.DatabaseErrors;
import org.aprstelemetry.platform.database.DiskFullDetector;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Queues live packets, with their arrival times, until they are stored. A packet on a quiet channel is stored at once,
 * and those that follow it are gathered for a moment and stored together.
 */
final class FeedBuffer {
    private static final Logger LOG = LoggerFactory.getLogger(FeedBuffer.class);
    /** A backlog is stored in batches of this many, which is under the size at which a log counts as long. */
    private static final int BATCH_SIZE = IngestService.SMALL_BATCH - 1;

    private static final Duration RETRY_DELAY = Duration.ofSeconds(1);
    private static final Duration MAX_LAG = Duration.ofSeconds(5);
    private static final Duration SHUTDOWN_TIMEOUT = Duration.ofSeconds(15);

    /** The approximate heap that a queued packet needs in addition to its own bytes. */
    private static final int OVERHEAD_BYTES = 100;

    private final IngestService ingest;
    private final DiskFullDetector disk;
    private final Clock clock;
    private final ArrivalClock arrivals;
    private final long capacity;
    private final Duration gatherTime;
    private final BlockingQueue<LogEntry> queue = new LinkedBlockingQueue<>();
    private final AtomicLong bytes = new AtomicLong();
    private final AtomicLong waiting = new AtomicLong();
    private final AtomicLong dropped = new AtomicLong();
    private final Thread thread = new Thread(this::run, "feed-writer");
    private final CountDownLatch stopping = new CountDownLatch(1);
    /** Since when the writer has been at work without catching up; null when it has. */
    private volatile @Nullable Instant behindSince;

    private long droppedReported;
    private boolean inOutage;

    FeedBuffer(
            IngestService ingest,
            DiskFullDetector disk,
            Clock clock,
            ArrivalClock arrivals,
            ServiceProperties settings) {
        this.arrivals = arrivals;
        this.gatherTime = settings.feedGatherTime();
        this.ingest = ingest;
        this.disk = disk;
        this.clock = clock;
        this.capacity = settings.feedBuffer().toBytes();
        this.thread.setDaemon(true);
    }

    /** Never blocks. When the buffer is full, the new packet is the one that is dropped. */
    void add(byte[] packet) {
        ArrivalClock.Time now = arrivals.now();
        LogEntry entry = LogEntry.live(packet, now.instant(), now.source());
        if (bytes.get() + size(entry) > capacity) {
            dropped.incrementAndGet();
        } else {
            bytes.addAndGet(size(entry));
            waiting.incrementAndGet();
            queue.add(entry);
        }
    }

    long waiting() {
        return waiting.get();
    }

    boolean isBehind() {
        Instant since = behindSince;
        return since != null && since.plus(MAX_LAG).isBefore(clock.instant());
    }

    long dropped() {
        return dropped.get();
    }

    void start() {
        thread.start();
    }

    /** Stops the writer thread after it has stored the queued packets, or after a timeout. */
    void stop() throws InterruptedException {
        stopping.countDown();
        thread.join(SHUTDOWN_TIMEOUT.toMillis());
        thread.interrupt();
        if (waiting() > 0) {
            LOG.error("{} live packets are lost, since the database did not take them before shutdown", waiting());
        }
    }

    private void run() {
        try {
            while (stopping.getCount() > 0 || !queue.isEmpty()) {
                LogEntry first = queue.poll(100, TimeUnit.MILLISECONDS);
                if (first == null) {
                    behindSince = null;
                } else {
                    long nextCommit = System.nanoTime() + gatherTime.toNanos();
                    behindSince = requireNonNullElse(behindSince, clock.instant());
                    List<LogEntry> batch = new ArrayList<>(List.of(first));
                    queue.drainTo(batch, BATCH_SIZE - 1);
                    store(batch);
                    batch.forEach(entry -> bytes.addAndGet(-size(entry)));
                    waiting.addAndGet(-batch.size());
                    if (batch.size() < BATCH_SIZE) {
                        behindSince = null;
                        // A commit costs about the same for one packet as for a hundred, in time and in writes to the
                        // disk.
                        stopping.await(nextCommit - System.nanoTime(), TimeUnit.NANOSECONDS);
                    }
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Retries during an outage. That is safe even if a commit went through, as packets keep their arrival times. */
    private void store(List<LogEntry> batch) throws InterruptedException {
        while (true) {
            reportOverflow();
            try {
                ingest.store(PacketSource.of(batch));
                if (inOutage) {
                    LOG.info("The database is back; storing {} live packets", waiting());
                }
                inOutage = false;
                return;
            } catch (IOException | RuntimeException e) {
                if (!DatabaseErrors.isOutage(e)) {
                    storeHalves(batch, e);
                    return;
                }
                String cause = disk.explain(e).orElse("The database is away");
                if (!inOutage) {
                    LOG.warn("{}; live packets wait in the buffer", cause);
                }
                inOutage = true;
                Thread.sleep(RETRY_DELAY.toMillis());
            }
        }
    }

    /** Splits a failed batch in half and retries, so that one bad packet does not lose the others. */
    private void storeHalves(List<LogEntry> batch, Exception failure) throws InterruptedException {
        if (batch.size() == 1) {
            byte[] packet = batch.get(0).packet();
            LOG.error("This live packet could not be stored: {}", RawText.of(packet), failure);
        } else {
            store(batch.subList(0, batch.size() / 2));
            store(batch.subList(batch.size() / 2, batch.size()));
        }
    }

    private static int size(LogEntry entry) {
        return entry.packet().length + OVERHEAD_BYTES;
    }

    private void reportOverflow() {
        long total = dropped();
        if (total > droppedReported) {
            LOG.warn(
                    "The feed buffer is full (aprs.feed-buffer): {} live packets dropped, {} in all",
                    total - droppedReported,
                    total);
            droppedReported = total;
        }
    }
}

package org.aprstelemetry.ingest;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import org.aprstelemetry.codec.PacketDecoder;
import org.aprstelemetry.platform.database.AdvisoryLocks;
import org.aprstelemetry.storage.reception.Reception;

/**
 * A part of a long log, sorted by station on disk. Each batch has to read its stations' last 12 hours again, so a batch
 * that is far larger than the heap makes an import several times faster.
 */
final class SortedBatch implements Closeable {
    /** This much heap stands for about 250 MB of temporary files, or two million packets. */
    private static final long MAX_BYTES = 400 << 20;

    private final List<SpooledReceptions> stripes =
            Stream.generate(SpooledReceptions::new).limit(AdvisoryLocks.STRIPES).toList();
    private final long laneBytes;
    private final int origin;

    /** {@code laneBytes} is how much heap one lane may fill with receptions. */
    SortedBatch(long laneBytes, int origin) {
        this.laneBytes = laneBytes;
        this.origin = origin;
    }

    void add(List<Reception> receptions) throws IOException {
        for (Reception reception : receptions) {
            stripes.get(AdvisoryLocks.stripe(reception.key())).add(reception);
        }
    }

    boolean isFull() {
        return stripes.stream().anyMatch(stripe -> stripe.heapBytes() >= laneBytes || stripe.isDiskFull())
                || stripes.stream().mapToLong(SpooledReceptions::heapBytes).sum() >= MAX_BYTES;
    }

    /** Writes one lane's stations, as many at a time as fit the heap. Lanes share no lock, so they never wait for each other. */
    BatchCounts write(int lane, int lanes, PacketDecoder decoder, AdaptiveBatcher batcher) {
        BatchCounts counts = BatchCounts.NOTHING;
        for (int next = lane; next < stripes.size(); ) {
            LaneBatch part = new LaneBatch(origin);
            long bytes = 0;
            do {
                try (SpooledReceptions stripe = stripes.get(next)) {
                    stripe.readInto(part);
                    bytes += stripe.heapBytes();
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
                next += lanes;
            } while (next < stripes.size() && bytes + stripes.get(next).heapBytes() <= laneBytes);
            counts = counts.plus(part.write(decoder, batcher));
        }
        return counts;
    }

    @Override
    public void close() {
        stripes.forEach(SpooledReceptions::close);
    }
}

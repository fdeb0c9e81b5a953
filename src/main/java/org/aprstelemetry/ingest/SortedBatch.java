package org.aprstelemetry.ingest;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingLong;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.aprstelemetry.platform.database.AdvisoryLocks;

/**
 * A part of a long log, sorted by station on disk. Each batch has to read its stations' last 12 hours again, so a batch
 * that is far larger than the heap makes an import several times faster.
 */
final class SortedBatch implements Closeable {
    /** This much heap stands for about 300 MB of temporary files, or two million packets. */
    private static final long MAX_BYTES = 500 << 20;

    private final List<SpooledPackets> stripes =
            Stream.generate(SpooledPackets::new).limit(AdvisoryLocks.STRIPES).toList();
    private final long laneBytes;

    /** {@code laneBytes} is how much heap one lane may fill with packets. */
    SortedBatch(long laneBytes) {
        this.laneBytes = laneBytes;
    }

    void add(List<UndecodedPacket> packets) {
        packets.forEach(
                packet -> stripes.get(AdvisoryLocks.stripe(packet.key())).add(packet));
    }

    boolean isFull() {
        return stripes.stream().anyMatch(stripe -> stripe.heapBytes() >= laneBytes || stripe.isDiskFull())
                || stripes.stream().mapToLong(SpooledPackets::heapBytes).sum() >= MAX_BYTES;
    }

    /**
     * Hands over the packets of each of a lane's stations, in arrival order. Lanes share no lock, so they never wait for
     * each other.
     */
    void forEachStation(int lane, int lanes, Consumer<List<UndecodedPacket>> writer) {
        for (int next = lane; next < stripes.size(); ) {
            // As many stripes as fit the heap are read together, because inserts are fastest in the order of the index.
            Map<String, List<UndecodedPacket>> stations = new HashMap<>();
            long bytes = 0;
            do {
                try (SpooledPackets stripe = stripes.get(next)) {
                    stripe.forEach(packet -> stations.computeIfAbsent(packet.key(), any -> new ArrayList<>())
                            .add(packet));
                    bytes += stripe.heapBytes();
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
                next += lanes;
            } while (next < stripes.size() && bytes + stripes.get(next).heapBytes() <= laneBytes);
            stations.values().forEach(packets -> packets.sort(comparingLong(UndecodedPacket::receivedAt)));
            stations.values().stream()
                    .sorted(comparing(packets -> packets.get(0).key()))
                    .forEachOrdered(writer);
        }
    }

    @Override
    public void close() {
        stripes.forEach(SpooledPackets::close);
    }
}

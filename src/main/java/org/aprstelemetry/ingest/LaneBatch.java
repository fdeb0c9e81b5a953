package org.aprstelemetry.ingest;

import static java.util.Comparator.comparingLong;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.aprstelemetry.codec.PacketDecoder;
import org.aprstelemetry.model.order.TimeSource;
import org.aprstelemetry.storage.reception.Reception;

/**
 * The receptions that one lane has in memory. It keeps only raw bytes and decodes them again, which saves 3/4 of the
 * heap.
 */
final class LaneBatch {
    private final Map<String, List<Undecoded>> stations = new HashMap<>();
    private final int origin;

    @SuppressWarnings("ArrayRecordComponent") // Passed along, never compared.
    private record Undecoded(long receivedAt, TimeSource timing, byte[] raw) {}

    LaneBatch(int origin) {
        this.origin = origin;
    }

    void add(String key, long receivedAt, TimeSource timing, byte[] raw) {
        stations.computeIfAbsent(key, any -> new ArrayList<>()).add(new Undecoded(receivedAt, timing, raw));
    }

    /** Writes the stations in index order. A station is split only if it exceeds the largest transaction size. */
    BatchCounts write(PacketDecoder decoder, AdaptiveBatcher batcher) {
        BatchCounts counts = BatchCounts.NOTHING;
        for (Map.Entry<String, List<Undecoded>> station : new TreeMap<>(stations).entrySet()) {
            List<Undecoded> all = station.getValue();
            all.sort(comparingLong(Undecoded::receivedAt));
            for (int from = 0; from < all.size(); from += AdaptiveBatcher.MAX_SIZE) {
                List<Reception> receptions = new ArrayList<>();
                for (Undecoded each : all.subList(from, Math.min(all.size(), from + AdaptiveBatcher.MAX_SIZE))) {
                    receptions.add(new Reception(
                            station.getKey(),
                            each.receivedAt(),
                            each.timing(),
                            origin,
                            each.raw(),
                            decoder.decode(each.raw())));
                }
                counts = counts.plus(batcher.add(receptions));
            }
        }
        return counts.plus(batcher.flush());
    }
}

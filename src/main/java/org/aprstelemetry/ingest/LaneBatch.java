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

/** One lane's share of a batch. It holds bytes alone, which take a quarter of the heap, and decodes them again. */
final class LaneBatch {
    private final Map<String, List<Undecoded>> stations = new HashMap<>();

    @SuppressWarnings("ArrayRecordComponent") // Passed along, never compared.
    private record Undecoded(long receivedAt, TimeSource timing, byte[] raw) {
        Reception decode(String key, PacketDecoder decoder) {
            return new Reception(key, receivedAt, timing, raw, decoder.decode(raw));
        }
    }

    void add(Reception reception) {
        stations.computeIfAbsent(reception.key(), key -> new ArrayList<>())
                .add(new Undecoded(reception.receivedAt(), reception.timing(), reception.raw()));
    }

    /** Goes through the stations in the order of the indexes, and cuts only those that fill the largest transaction alone. */
    BatchCounts write(PacketDecoder decoder, AdaptiveBatcher transactions) {
        BatchCounts outcome = BatchCounts.NOTHING;
        for (Map.Entry<String, List<Undecoded>> station : new TreeMap<>(stations).entrySet()) {
            List<Undecoded> all = station.getValue();
            all.sort(comparingLong(Undecoded::receivedAt));
            for (int from = 0; from < all.size(); from += AdaptiveBatcher.LARGEST) {
                List<Reception> run = new ArrayList<>();
                for (Undecoded each : all.subList(from, Math.min(all.size(), from + AdaptiveBatcher.LARGEST))) {
                    run.add(each.decode(station.getKey(), decoder));
                }
                outcome = outcome.plus(transactions.add(run));
            }
        }
        return outcome.plus(transactions.flush());
    }
}

package org.aprstelemetry.storage.reception;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aprstelemetry.codec.Header;
import org.aprstelemetry.model.GatewayPath;
import org.aprstelemetry.storage.origin.OriginService;
import org.jspecify.annotations.Nullable;

/** Numbers a station's receptions that share a timestamp, and finds duplicates. Pass them in arrival order. */
final class RankAssigner {
    static final int DUPLICATE = -1;

    private final Deque<ReceptionEntity> stored;

    /** The origins of each packet at the current timestamp. Most packets are alone at theirs, and so are never hashed. */
    private final Map<ByteBuffer, List<Integer>> seen = new HashMap<>();

    private final OriginService origins;
    private @Nullable Reception previous;
    private boolean previousIsNew;
    private int nextRank;

    /** Takes the rows that are already stored at the timestamps of the new receptions, in arrival order. */
    RankAssigner(List<ReceptionEntity> stored, OriginService origins) {
        this.stored = new ArrayDeque<>(stored);
        this.origins = origins;
    }

    /** Returns the reception's rank, or {@link #DUPLICATE} if the same receiver had the same bytes at the same timestamp. */
    int assign(Reception reception) {
        if (previous == null || previous.receivedAt() != reception.receivedAt()) {
            seen.clear();
            nextRank = 0;
            while (!stored.isEmpty() && stored.getFirst().receivedAt() == reception.receivedAt()) {
                ReceptionEntity row = stored.removeFirst();
                see(row.raw(), row.origin());
                nextRank = row.rank() + 1;
            }
        } else if (previousIsNew) {
            see(previous.raw(), previous.origin());
        }
        previous = reception;
        previousIsNew = seen.isEmpty()
                || seen.getOrDefault(ByteBuffer.wrap(reception.raw()), List.of()).stream()
                        .noneMatch(origin -> hasSameReceiver(reception, origin));
        return previousIsNew ? nextRank++ : DUPLICATE;
    }

    private void see(byte[] raw, int origin) {
        seen.computeIfAbsent(ByteBuffer.wrap(raw), any -> new ArrayList<>()).add(origin);
    }

    /** Two gateways with tokens may hear the same bytes in the same second, and each is a reception. */
    private boolean hasSameReceiver(Reception reception, int otherOrigin) {
        Header header = reception.packet().header();
        return header == null
                || reception.origin() == otherOrigin
                || path(header, reception.origin()).equals(path(header, otherOrigin));
    }

    private Optional<GatewayPath> path(Header header, int origin) {
        return GatewayPath.of(header, origins.gatewayName(origin).orElse(null));
    }
}

package org.aprstelemetry.storage.reception;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.aprstelemetry.storage.origin.OriginService;
import org.jspecify.annotations.Nullable;

/** Numbers a station's receptions that share a timestamp, and finds duplicates. Pass them in arrival order. */
final class RankAssigner {
    static final int DUPLICATE = -1;

    private final Deque<ReceptionEntity> stored;

    /** The packets seen at the current timestamp. Most packets are alone at theirs, and so are never hashed. */
    private final Set<HeardPacket> seen = new HashSet<>();

    private final OriginService origins;

    private @Nullable Reception previous;
    private int nextRank;

    /** Two gateways with tokens may hear the same bytes in the same second, and each is a reception. */
    private record HeardPacket(ByteBuffer raw, Optional<String> gateway) {}

    /** Takes the rows that are already stored at the timestamps of the new receptions, in arrival order. */
    RankAssigner(List<ReceptionEntity> stored, OriginService origins) {
        this.origins = origins;
        this.stored = new ArrayDeque<>(stored);
    }

    /** Returns the reception's rank, or {@link #DUPLICATE} if the same bytes were seen at the same timestamp. */
    int assign(Reception reception) {
        if (previous != null && previous.receivedAt() == reception.receivedAt()) {
            seen.add(heard(previous.raw(), previous.origin()));
        } else {
            seen.clear();
            nextRank = 0;
            while (!stored.isEmpty() && stored.getFirst().receivedAt() == reception.receivedAt()) {
                ReceptionEntity row = stored.removeFirst();
                seen.add(heard(row.raw(), row.origin()));
                nextRank = row.rank() + 1;
            }
        }
        previous = reception;
        return !seen.isEmpty() && seen.contains(heard(reception.raw(), reception.origin())) ? DUPLICATE : nextRank++;
    }

    private HeardPacket heard(byte[] raw, int origin) {
        return new HeardPacket(ByteBuffer.wrap(raw), origins.gatewayName(origin));
    }
}

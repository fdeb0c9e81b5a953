package org.aprstelemetry.storage.reception;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Numbers a station's receptions that share a timestamp, and finds duplicates. Pass them in arrival order. */
final class RankAssigner {
    static final int DUPLICATE = -1;

    private final Deque<ReceptionEntity> stored;

    /** The packets seen at the current timestamp. Most packets are alone at theirs, and so are never hashed. */
    private final Set<ByteBuffer> seen = new HashSet<>();

    private @Nullable Reception previous;
    private int nextRank;

    /** Takes the rows that are already stored at the timestamps of the new receptions, in arrival order. */
    RankAssigner(List<ReceptionEntity> stored) {
        this.stored = new ArrayDeque<>(stored);
    }

    /** Returns the reception's rank, or {@link #DUPLICATE} if the same bytes were seen at the same timestamp. */
    int assign(Reception reception) {
        if (previous != null && previous.receivedAt() == reception.receivedAt()) {
            seen.add(ByteBuffer.wrap(previous.raw()));
        } else {
            seen.clear();
            nextRank = 0;
            while (!stored.isEmpty() && stored.getFirst().receivedAt() == reception.receivedAt()) {
                ReceptionEntity row = stored.removeFirst();
                seen.add(ByteBuffer.wrap(row.raw()));
                nextRank = row.rank() + 1;
            }
        }
        previous = reception;
        return !seen.isEmpty() && seen.contains(ByteBuffer.wrap(reception.raw())) ? DUPLICATE : nextRank++;
    }
}

package org.aprstelemetry.storage.reception;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Numbers one station's receptions within each moment. It must be given them in the order of arrival. */
final class RankAssigner {
    static final int KNOWN = -1;

    private final Deque<ReceptionEntity> stored;

    /** The packets of the present moment. Most are alone in theirs, and are never hashed. */
    private final Set<ByteBuffer> seen = new HashSet<>();

    private @Nullable Reception previous;
    private int next;

    /** Takes the rows that are stored for the same moments, in the same order. */
    RankAssigner(List<ReceptionEntity> stored) {
        this.stored = new ArrayDeque<>(stored);
    }

    /** The reception's rank, or {@link #KNOWN} if there is one like it. */
    int next(Reception reception) {
        if (previous != null && previous.receivedAt() == reception.receivedAt()) {
            seen.add(ByteBuffer.wrap(previous.raw()));
        } else {
            seen.clear();
            next = 0;
            while (!stored.isEmpty() && stored.getFirst().receivedAt() == reception.receivedAt()) {
                ReceptionEntity row = stored.removeFirst();
                seen.add(ByteBuffer.wrap(row.raw()));
                next = row.rank() + 1;
            }
        }
        previous = reception;
        return !seen.isEmpty() && seen.contains(ByteBuffer.wrap(reception.raw())) ? KNOWN : next++;
    }
}

package org.aprstelemetry.ingest;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/**
 * Groups a lane's packets into transactions that are short, because a live packet may have to wait for one. Each is
 * sized by the duration of the last, since stations with a stored history take many times longer than new ones.
 */
final class AdaptiveBatcher {
    private static final int MIN_SIZE = 250;

    /** This includes the decoding of the packets, which comes before their stations are locked. */
    private static final Duration TARGET_TIME = Duration.ofMillis(300);

    private final Consumer<List<UndecodedPacket>> writer;
    private final LongSupplier nanoTime;
    private final int maxSize;
    private List<UndecodedPacket> pending = new ArrayList<>();
    private long size = 4 * MIN_SIZE;

    AdaptiveBatcher(Consumer<List<UndecodedPacket>> writer, int maxSize, LongSupplier nanoTime) {
        this.maxSize = maxSize;
        this.writer = writer;
        this.nanoTime = nanoTime;
    }

    /** Adds one station's packets. They share a transaction unless they exceed the largest one. */
    void add(List<UndecodedPacket> packets) {
        for (int from = 0; from < packets.size(); from += maxSize) {
            List<UndecodedPacket> part = packets.subList(from, Math.min(packets.size(), from + maxSize));
            if (pending.size() + part.size() > size) {
                flush();
            }
            pending.addAll(part);
        }
    }

    void flush() {
        if (pending.isEmpty()) {
            return;
        }
        long start = nanoTime.getAsLong();
        writer.accept(pending);
        long fitting = pending.size() * TARGET_TIME.toNanos() / Math.max(1, nanoTime.getAsLong() - start);
        size = Math.max(MIN_SIZE, Math.min(fitting, Math.min(2 * size, maxSize)));
        pending = new ArrayList<>();
    }
}

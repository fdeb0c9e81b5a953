package org.aprstelemetry.ingest.feed;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Counts a feed's packets: all of them, and those of the last minute. */
final class PacketRate {

    private static final int SECONDS = 60;

    /** A ring with a place for each second of a minute: which second it now stands for, and that second's packets. */
    private final long[] seconds = new long[SECONDS];

    private final int[] counts = new int[SECONDS];
    private long total;
    private @Nullable Instant last;

    synchronized void add(Instant now) {
        int place = Math.floorMod(now.getEpochSecond(), SECONDS);
        counts[place] = seconds[place] == now.getEpochSecond() ? counts[place] + 1 : 1;
        seconds[place] = now.getEpochSecond();
        total++;
        last = now;
    }

    synchronized long total() {
        return total;
    }

    synchronized @Nullable Instant last() {
        return last;
    }

    synchronized int inMinuteBefore(Instant now) {
        int sum = 0;
        for (int place = 0; place < SECONDS; place++) {
            sum += Math.abs(now.getEpochSecond() - seconds[place]) < SECONDS ? counts[place] : 0;
        }
        return sum;
    }
}

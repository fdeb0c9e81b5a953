package org.aprstelemetry.platform.security;

import java.io.IOException;
import java.time.Duration;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.aprstelemetry.platform.spool.Spool;

/** Lets only so many requests work at once, which bounds the heap and the connections. The others wait their turn. */
final class RequestPermits {
    /** A paused answer keeps a few MB of the heap. Beyond this many, the one whose client is slowest is dropped. */
    private static final int MOST_PAUSED = 24;

    private final Semaphore free;
    private final Duration patience;

    /** In the order in which they paused. */
    private final Deque<Spool> paused = new ConcurrentLinkedDeque<>();

    RequestPermits(int count, Duration patience) {
        this.free = new Semaphore(count, true);
        this.patience = patience;
    }

    /** Returns false if no place came free in time. */
    boolean take() {
        try {
            return free.tryAcquire(patience.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    void leave() {
        free.release();
    }

    /** Lends the caller's place to others until its client has caught up. */
    void awaitClient(Spool answer) throws IOException {
        paused.addLast(answer);
        if (paused.size() > MOST_PAUSED) {
            Optional.ofNullable(paused.pollFirst()).ifPresent(Spool::close);
        }
        free.release();
        try {
            answer.awaitReader();
        } finally {
            paused.remove(answer);
            free.acquireUninterruptibly();
        }
    }
}

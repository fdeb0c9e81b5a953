package org.aprstelemetry.platform.security;

import java.io.IOException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.function.IORunnable;
import org.aprstelemetry.platform.LimitsProperties;
import org.aprstelemetry.platform.web.ProblemException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/**
 * Decides how many requests without the token run at once. A request that turns out to be long gives its permit back,
 * and takes turns with the other long ones, so that they leave room for the quick ones.
 */
final class RequestPermits {
    /** A long request holds heap while it waits: an export a few MB, and one that builds its answer in memory more. */
    private static final int HEAP_SHARES = 24;

    private static final int SHARES_IN_MEMORY = 3;

    private final Semaphore ordinary;
    private final Semaphore heapShares = new Semaphore(HEAP_SHARES);
    private final Semaphore turns =
            new Semaphore(Math.max(1, Runtime.getRuntime().availableProcessors() / 2), true);
    private final LimitsProperties limits;

    RequestPermits(LimitsProperties limits) {
        this.ordinary = new Semaphore(limits.anonymousRequests(), true);
        this.limits = limits;
    }

    /** Waits for a permit for as long as a request may, and then throws a {@link ProblemException}. */
    Permit acquire() {
        try {
            if (ordinary.tryAcquire(limits.queueTime().toMillis(), TimeUnit.MILLISECONDS)) {
                return new Permit();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        throw ProblemException.busy(
                HttpStatus.TOO_MANY_REQUESTS,
                "The service has been busy with " + limits.anonymousRequests()
                        + " requests without the token (aprs.limits.anonymous-requests) for as long as one may wait (aprs.limits.queue-time); try again shortly");
    }

    /** One request's right to run. */
    final class Permit implements AutoCloseable {
        private @Nullable Semaphore held = ordinary;
        private int shares;

        /** Lets the other long requests have their turns. */
        void yieldTurn(boolean streamed) {
            giveUpTurn(streamed);
            takeTurn();
        }

        /** Lets others run while the client downloads a chunk of a large response. */
        void whileSending(IORunnable sending) throws IOException {
            giveUpTurn(true);
            try {
                sending.run();
            } finally {
                takeTurn();
            }
        }

        @Override
        public void close() {
            releaseHeld();
            heapShares.release(shares);
        }

        /** Makes this a long request, which leaves its place to others. */
        void giveUpTurn(boolean streamed) {
            int needed = streamed ? 1 : SHARES_IN_MEMORY;
            if (shares == 0 && !heapShares.tryAcquire(needed)) {
                throw ProblemException.busy(
                        HttpStatus.TOO_MANY_REQUESTS,
                        "Too many long downloads and queries without the token are under way; try again shortly, or ask for a shorter range");
            }
            shares = shares == 0 ? needed : shares;
            releaseHeld();
        }

        private void takeTurn() {
            turns.acquireUninterruptibly();
            held = turns;
        }

        private void releaseHeld() {
            if (held != null) {
                held.release();
                held = null;
            }
        }
    }
}

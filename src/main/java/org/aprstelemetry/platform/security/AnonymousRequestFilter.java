package org.aprstelemetry.platform.security;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.commons.io.function.IORunnable;
import org.aprstelemetry.platform.LimitsProperties;
import org.aprstelemetry.platform.spool.ReceivedRequest;
import org.aprstelemetry.platform.spool.SpooledResponse;
import org.aprstelemetry.platform.web.ProblemException;
import org.springframework.http.HttpStatus;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.servlet.HandlerExceptionResolver;

/**
 * Lets only a few requests without the token work at once, which bounds the heap and the database connections. A request
 * holds its permit only while it works: its body is received before that, and its answer is sent afterwards.
 */
final class AnonymousRequestFilter extends OncePerRequestFilter {
    /** An answer is spooled up to this size. A JSON answer is shorter, so its objects are freed before it is sent. */
    private static final long PIECE_SIZE = 8 << 20;

    /** A longer answer keeps a few MB of heap while it waits for its client, so only this many may be under way. */
    private static final int MOST_LONG_ANSWERS = 24;

    /** A multipart form may exceed the size limit by this much, since its boundaries are no part of its files. */
    private static final int FORM_ALLOWANCE = 1 << 13;

    private final Semaphore working;
    private final Semaphore longAnswers = new Semaphore(MOST_LONG_ANSWERS);
    private final ApiToken token;
    private final LimitsProperties limits;
    private final HandlerExceptionResolver problems;

    AnonymousRequestFilter(ApiToken token, LimitsProperties limits, HandlerExceptionResolver problems) {
        this.working = new Semaphore(limits.anonymousRequests(), true);
        this.token = token;
        this.limits = limits;
        this.problems = problems;
    }

    /** The stream is left out, because it has a limit of its own. */
    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        String path = request.getServletPath();
        return token.isIn(request) || !path.startsWith("/api/") || path.equals("/api/v1/stream");
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        ReceivedRequest received;
        try {
            received = receive(request);
        } catch (IOException | ProblemException e) {
            problems.resolveException(request, response, null, e);
            return;
        }
        AtomicBoolean isLong = new AtomicBoolean();
        try (received;
                SpooledResponse answer =
                        new SpooledResponse(response, PIECE_SIZE, sending -> sendPiece(sending, isLong))) {
            if (!awaitPermit()) {
                problems.resolveException(request, response, null, overload());
                return;
            }
            try {
                chain.doFilter(received, answer);
            } finally {
                working.release();
            }
            answer.send();
        } finally {
            longAnswers.release(isLong.get() ? 1 : 0);
        }
    }

    private ReceivedRequest receive(HttpServletRequest request) throws IOException {
        long most = limits.decodeSize().toBytes();
        if (request.getContentLengthLong() > most + FORM_ALLOWANCE) {
            throw new ProblemException(
                    HttpStatus.CONTENT_TOO_LARGE,
                    "The body is larger than " + most + " bytes (aprs.limits.decode-size); send it in parts");
        }
        return new ReceivedRequest(request, most + FORM_ALLOWANCE);
    }

    private boolean awaitPermit() {
        try {
            return working.tryAcquire(limits.queueTime().toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    /** Lends the request's permit to others while its client takes a piece of a long answer. */
    private void sendPiece(IORunnable sending, AtomicBoolean isLong) throws IOException {
        if (!isLong.get() && !longAnswers.tryAcquire()) {
            throw ProblemException.busy(
                    HttpStatus.TOO_MANY_REQUESTS,
                    MOST_LONG_ANSWERS + " long downloads without the token are under way; try again shortly");
        }
        isLong.set(true);
        working.release();
        try {
            sending.run();
        } finally {
            working.acquireUninterruptibly();
        }
    }

    private ProblemException overload() {
        return ProblemException.busy(
                HttpStatus.TOO_MANY_REQUESTS,
                "The service has been busy with " + limits.anonymousRequests()
                        + " requests without the token (aprs.limits.anonymous-requests) for as long as one may wait"
                        + " (aprs.limits.queue-time); try again shortly");
    }
}

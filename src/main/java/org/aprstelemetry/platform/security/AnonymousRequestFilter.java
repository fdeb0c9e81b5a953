package org.aprstelemetry.platform.security;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.function.IORunnable;
import org.aprstelemetry.platform.LimitsProperties;
import org.aprstelemetry.platform.spool.ReceivedRequest;
import org.aprstelemetry.platform.spool.SpooledResponse;
import org.aprstelemetry.platform.web.ProblemException;
import org.springframework.http.HttpStatus;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.servlet.HandlerExceptionResolver;

/**
 * Limits how many requests without the token run at once, which bounds heap and database connections. A request holds
 * its permit only while it is processed: its body is received before that, and its response is sent afterwards.
 */
final class AnonymousRequestFilter extends OncePerRequestFilter {
    /** Responses are buffered up to this size. JSON ones are smaller, so their objects are freed before sending. */
    private static final long CHUNK_BYTES = 8 << 20;

    /** CSV and NDJSON are made a few lines at a time, so getting far ahead of a stalled client only wastes work. */
    private static final long LINES_CHUNK_BYTES = 1 << 19;

    /** A larger response holds a few MB of heap while it waits for its client, so only this many run at once. */
    private static final int MAX_DOWNLOADS = 24;

    /** A multipart form may exceed the size limit by this much, to allow for its boundaries and headers. */
    private static final int FORM_ALLOWANCE = 1 << 13;

    private final Semaphore permits;
    private final Semaphore downloads = new Semaphore(MAX_DOWNLOADS);
    private final ApiToken token;
    private final LimitsProperties limits;
    private final HandlerExceptionResolver problems;

    AnonymousRequestFilter(ApiToken token, LimitsProperties limits, HandlerExceptionResolver problems) {
        this.permits = new Semaphore(limits.anonymousRequests(), true);
        this.token = token;
        this.limits = limits;
        this.problems = problems;
    }

    /** Skips {@code /stream} too, because it has its own limit on clients. */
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

        try (received;
                SpooledResponse spooled = new SpooledResponse(response, () -> chunkSize(response), this::sendChunk)) {
            if (!awaitPermit()) {
                problems.resolveException(request, response, null, overload());
                return;
            }
            try {
                chain.doFilter(received, spooled);
            } finally {
                permits.release();
            }
            spooled.send();
        }
    }

    private ReceivedRequest receive(HttpServletRequest request) throws IOException {
        long maxBytes = limits.decodeSize().toBytes();
        if (request.getContentLengthLong() > maxBytes + FORM_ALLOWANCE) {
            throw new ProblemException(
                    HttpStatus.CONTENT_TOO_LARGE,
                    "The body is larger than " + maxBytes + " bytes (aprs.limits.decode-size); send it in parts");
        }
        return new ReceivedRequest(request, maxBytes + FORM_ALLOWANCE);
    }

    private boolean awaitPermit() {
        try {
            return permits.tryAcquire(limits.queueTime().toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    /** Releases the request's permit while the client downloads a chunk of a large response, then takes it back. */
    private void sendChunk(IORunnable sending) throws IOException {
        if (!downloads.tryAcquire()) {
            throw ProblemException.busy(
                    HttpStatus.TOO_MANY_REQUESTS,
                    MAX_DOWNLOADS
                            + " long downloads without the token are waiting for their clients; try again shortly");
        }

        permits.release();
        try {
            sending.run();
        } finally {
            downloads.release();
            permits.acquireUninterruptibly();
        }
    }

    private static long chunkSize(HttpServletResponse response) {
        String type = String.valueOf(response.getContentType());
        return type.contains("csv") || type.contains("ndjson") ? LINES_CHUNK_BYTES : CHUNK_BYTES;
    }

    private ProblemException overload() {
        return ProblemException.busy(
                HttpStatus.TOO_MANY_REQUESTS,
                "The service has been busy with " + limits.anonymousRequests()
                        + " requests without the token (aprs.limits.anonymous-requests) for as long as one may wait"
                        + " (aprs.limits.queue-time); try again shortly");
    }
}

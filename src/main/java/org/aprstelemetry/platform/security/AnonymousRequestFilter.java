package org.aprstelemetry.platform.security;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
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
    /** The request attribute that holds its permit. */
    static final String PERMIT = RequestPermits.Permit.class.getName();

    /** Responses are buffered up to this size. JSON ones are smaller, so their objects are freed before sending. */
    private static final long CHUNK_BYTES = 8 << 20;

    /** CSV and NDJSON are made a few lines at a time, so getting far ahead of a stalled client only wastes work. */
    private static final long LINES_CHUNK_BYTES = 1 << 19;

    /** A multipart form may exceed the size limit by this much, to allow for its boundaries and headers. */
    private static final int FORM_ALLOWANCE = 1 << 13;

    private final RequestPermits permits;

    private final LimitsProperties limits;
    private final HandlerExceptionResolver problems;

    AnonymousRequestFilter(LimitsProperties limits, HandlerExceptionResolver problems) {
        this.permits = new RequestPermits(limits);

        this.limits = limits;
        this.problems = problems;
    }

    /** Skips {@code /stream} too, because it has its own limit on clients. */
    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        String path = request.getServletPath();
        return Role.OPERATOR.isGranted()
                || (Role.GATEWAY.isGranted() && path.equals(SecurityConfiguration.PACKETS))
                || !path.startsWith("/api/")
                || path.equals("/api/v1/stream");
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

        try (received) {
            RequestPermits.Permit permit;
            try {
                permit = permits.acquire();
            } catch (ProblemException e) {
                problems.resolveException(request, response, null, e);
                return;
            }
            request.setAttribute(PERMIT, permit);
            try (SpooledResponse spooled =
                    new SpooledResponse(response, () -> chunkSize(response), permit::whileSending)) {
                try (permit) {
                    chain.doFilter(received, spooled);
                }
                spooled.send();
            }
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

    private static long chunkSize(HttpServletResponse response) {
        String type = String.valueOf(response.getContentType());
        return type.contains("csv") || type.contains("ndjson") ? LINES_CHUNK_BYTES : CHUNK_BYTES;
    }
}

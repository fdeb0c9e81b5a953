package org.aprstelemetry.platform.security;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.aprstelemetry.platform.LimitsProperties;
import org.aprstelemetry.platform.spool.ReceivedRequest;
import org.aprstelemetry.platform.spool.Spool;
import org.aprstelemetry.platform.spool.SpooledResponse;
import org.aprstelemetry.platform.web.ProblemException;
import org.springframework.http.HttpStatus;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.servlet.HandlerExceptionResolver;

/**
 * Gives a caller without the token one of few places, for no longer than the work takes. Its body is received before
 * that, and its answer is sent beside and after it.
 */
final class AnonymousRequestFilter extends OncePerRequestFilter {
    /** A JSON answer is shorter than this, and so is written whole, which frees the objects that it is made from. */
    private static final long LEAD = 8 << 20;

    /** Lines are made a few at a time, so there is nothing to gain from getting far ahead of the client. */
    private static final long LEAD_IN_LINES = 1 << 19;

    /** A form's boundaries are no part of its files. */
    private static final int BEYOND_LIMIT = 1 << 13;

    private final ApiToken token;
    private final LimitsProperties limits;
    private final RequestPermits places;
    private final HandlerExceptionResolver problems;

    AnonymousRequestFilter(ApiToken token, LimitsProperties limits, HandlerExceptionResolver problems) {
        this.token = token;
        this.limits = limits;
        this.places = new RequestPermits(limits.anonymousRequests(), limits.queueTime());
        this.problems = problems;
    }

    /** The stream has a limit of its own. */
    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        String path = request.getServletPath();
        return token.isIn(request) || !path.startsWith("/api/") || path.equals("/api/v1/stream");
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        long most = limits.decodeSize().toBytes() + BEYOND_LIMIT;
        if (request.getContentLengthLong() > most) {
            String detail = "The body is larger than " + limits.decodeSize().toBytes()
                    + " bytes (aprs.limits.decode-size); send it in parts";
            problems.resolveException(
                    request, response, null, new ProblemException(HttpStatus.CONTENT_TOO_LARGE, detail));
            return;
        }
        ReceivedRequest received;
        try {
            received = new ReceivedRequest(request, most);
        } catch (IOException e) {
            problems.resolveException(request, response, null, e);
            return;
        }
        try (received;
                SpooledResponse answer = new SpooledResponse(response, spool -> pace(spool, response))) {
            if (!places.take()) {
                problems.resolveException(request, response, null, overload());
                return;
            }
            try {
                chain.doFilter(received, answer);
            } finally {
                places.leave();
            }
            answer.finish();
        }
    }

    private void pace(Spool spool, HttpServletResponse response) throws IOException {
        if (spool.backlog() > LEAD_IN_LINES) {
            String type = String.valueOf(response.getContentType());
            long lead = type.contains("csv") || type.contains("ndjson") ? LEAD_IN_LINES : LEAD;
            if (spool.backlog() > lead) {
                places.awaitClient(spool);
            }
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

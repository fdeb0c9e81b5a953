package org.aprstelemetry.platform.web;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.authentication.preauth.PreAuthenticatedAuthenticationToken;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.servlet.HandlerExceptionResolver;

/** Recognises the operator by the token, and lets only so many other callers work at once. */
final class AdmissionFilter extends OncePerRequestFilter {

    /** A page that fires a few requests at once should wait a moment and not be refused. */
    private static final Duration PATIENCE = Duration.ofMillis(500);

    private final ApiToken token;
    private final int most;
    private final Semaphore places;
    private final HandlerExceptionResolver problems;

    AdmissionFilter(ApiToken token, int most, HandlerExceptionResolver problems) {
        this.token = token;
        this.most = most;
        this.places = new Semaphore(most, true);
        this.problems = problems;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        if (token.isIn(request)) {
            SecurityContextHolder.getContext()
                    .setAuthentication(new PreAuthenticatedAuthenticationToken("operator", "", List.of()));
            chain.doFilter(request, response);
        } else if (!request.getServletPath().startsWith("/api/")) {
            chain.doFilter(request, response);
        } else if (takePlace()) {
            try {
                chain.doFilter(request, response);
            } finally {
                places.release();
            }
        } else {
            problems.resolveException(
                    request,
                    response,
                    null,
                    Refusal.busy(
                            HttpStatus.TOO_MANY_REQUESTS,
                            "The service is already working on " + most
                                    + " requests without the token (aprs.limits.anonymous-requests); try again shortly"));
        }
    }

    private boolean takePlace() {
        try {
            return places.tryAcquire(PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}

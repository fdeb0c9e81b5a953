package org.aprstelemetry.platform.security;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.dao.DataAccessException;
import org.springframework.http.HttpHeaders;
import org.springframework.security.authentication.AuthenticationProvider;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.authentication.preauth.PreAuthenticatedAuthenticationToken;
import org.springframework.transaction.TransactionException;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.servlet.HandlerExceptionResolver;

/** Authenticates a request by its bearer token. One with an unknown token goes on as if it had none. */
final class TokenFilter extends OncePerRequestFilter {

    private static final String SCHEME = "Bearer ";

    private final List<AuthenticationProvider> providers;
    private final HandlerExceptionResolver problems;

    TokenFilter(List<AuthenticationProvider> providers, HandlerExceptionResolver problems) {
        this.providers = providers;
        this.problems = problems;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String header = request.getHeader(HttpHeaders.AUTHORIZATION);
        if (header != null && header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
            Authentication bearer = new PreAuthenticatedAuthenticationToken(
                    "", header.substring(SCHEME.length()).strip());
            try {
                providers.stream()
                        .flatMap(provider -> Stream.ofNullable(provider.authenticate(bearer)))
                        .findFirst()
                        .ifPresent(SecurityContextHolder.getContext()::setAuthentication);
            } catch (DataAccessException | TransactionException e) {
                // A gateway must learn that the database is away, and not that its token is wrong.
                problems.resolveException(request, response, null, e);
                return;
            }
        }
        chain.doFilter(request, response);
    }
}

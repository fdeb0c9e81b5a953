package org.aprstelemetry.platform.page;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Lets browsers run only the service's own scripts, in case text from a packet is ever rendered as HTML (XSS). */
@Component
final class ContentSecurityPolicyFilter extends OncePerRequestFilter {
    private final String policy;

    ContentSecurityPolicyFilter(MapProperties map) {
        this.policy = "default-src 'self'; img-src 'self' data: " + map.tileOrigin()
                + "; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        // Swagger UI styles its elements inline.
        response.setHeader(
                "Content-Security-Policy",
                request.getServletPath().startsWith("/swagger-ui")
                        ? policy + "; style-src 'self' 'unsafe-inline'"
                        : policy);
        chain.doFilter(request, response);
    }
}

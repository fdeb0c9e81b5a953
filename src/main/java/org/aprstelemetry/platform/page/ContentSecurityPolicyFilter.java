package org.aprstelemetry.platform.page;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Lets browsers run only the service's own scripts, in case text from a packet is ever rendered as HTML (XSS). Only the
 * embedded pages may be framed, because the others have buttons that use the token.
 */
@Component
final class ContentSecurityPolicyFilter extends OncePerRequestFilter {
    private final String policy;

    ContentSecurityPolicyFilter(MapProperties map) {
        this.policy = "default-src 'self'; img-src 'self' data: " + map.tileOrigin()
                + "; object-src 'none'; base-uri 'none'; form-action 'self'";
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String path = request.getServletPath();
        boolean mayBeFramed = path.startsWith("/embed/");
        // Swagger UI styles its elements inline.
        String styles = path.startsWith("/swagger-ui") ? "; style-src 'self' 'unsafe-inline'" : "";
        response.setHeader(
                "Content-Security-Policy", policy + (mayBeFramed ? "" : "; frame-ancestors 'none'") + styles);
        chain.doFilter(request, response);
    }
}

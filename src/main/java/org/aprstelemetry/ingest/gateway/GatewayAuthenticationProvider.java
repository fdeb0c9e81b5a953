package org.aprstelemetry.ingest.gateway;

import org.aprstelemetry.platform.security.Role;
import org.aprstelemetry.storage.origin.GatewayTokenService;
import org.jspecify.annotations.Nullable;
import org.springframework.security.authentication.AuthenticationProvider;
import org.springframework.security.core.Authentication;
import org.springframework.security.web.authentication.preauth.PreAuthenticatedAuthenticationToken;
import org.springframework.stereotype.Component;

/** Recognises a gateway's token. The principal is the {@link Gateway}. */
@Component
final class GatewayAuthenticationProvider implements AuthenticationProvider {

    private final GatewayTokenService tokens;

    GatewayAuthenticationProvider(GatewayTokenService tokens) {
        this.tokens = tokens;
    }

    @Override
    public @Nullable Authentication authenticate(Authentication bearer) {
        return tokens.use(String.valueOf(bearer.getCredentials()))
                .map(Role.GATEWAY::grantTo)
                .orElse(null);
    }

    @Override
    public boolean supports(Class<?> type) {
        return type == PreAuthenticatedAuthenticationToken.class;
    }
}

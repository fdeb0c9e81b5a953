package org.aprstelemetry.platform.security;

import org.springframework.security.core.Authentication;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.authentication.preauth.PreAuthenticatedAuthenticationToken;

/** What a bearer token allows. */
public enum Role {
    /** Everything. */
    OPERATOR,
    /** Storing packets. */
    GATEWAY;

    public Authentication grantTo(Object principal) {
        return new PreAuthenticatedAuthenticationToken(principal, "", AuthorityUtils.createAuthorityList(name()));
    }

    /** Whether the request that this thread is working on has this role. */
    boolean isGranted() {
        Authentication caller = SecurityContextHolder.getContext().getAuthentication();
        return caller != null
                && AuthorityUtils.authorityListToSet(caller.getAuthorities()).contains(name());
    }
}

package org.aprstelemetry.platform.security;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.HexFormat;
import org.aprstelemetry.platform.DataDirectory;
import org.aprstelemetry.platform.ServiceProperties;
import org.jspecify.annotations.Nullable;
import org.springframework.security.authentication.AuthenticationProvider;
import org.springframework.security.core.Authentication;
import org.springframework.security.crypto.encrypt.AesGcmBytesEncryptor;
import org.springframework.security.crypto.encrypt.BytesEncryptor;
import org.springframework.security.web.authentication.preauth.PreAuthenticatedAuthenticationToken;
import org.springframework.stereotype.Component;

/** The operator's bearer token, which authorises writes and the other protected routes. */
@Component
public final class ApiToken implements AuthenticationProvider {

    private final byte[] token;

    ApiToken(ServiceProperties settings, DataDirectory data) {
        String given = settings.apiToken();
        this.token = (given.isBlank() ? data.secret("api-token") : given.strip()).getBytes(UTF_8);
    }

    /** An encryptor whose key is derived from the token, so only an instance with the same token can decrypt. */
    public BytesEncryptor encryptor(String purpose) {
        String salt = HexFormat.of().formatHex(purpose.getBytes(UTF_8));
        return AesGcmBytesEncryptor.withPassword(new String(token, UTF_8), salt).build();
    }

    @Override
    public @Nullable Authentication authenticate(Authentication bearer) {
        boolean matches = token.length > 0
                && MessageDigest.isEqual(
                        token, String.valueOf(bearer.getCredentials()).getBytes(UTF_8));
        return matches ? Role.OPERATOR.grantTo("operator") : null;
    }

    @Override
    public boolean supports(Class<?> type) {
        return type == PreAuthenticatedAuthenticationToken.class;
    }
}

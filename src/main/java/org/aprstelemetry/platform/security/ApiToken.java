package org.aprstelemetry.platform.security;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.aprstelemetry.platform.DataDirectory;
import org.aprstelemetry.platform.ServiceProperties;
import org.springframework.http.HttpHeaders;
import org.springframework.security.crypto.encrypt.AesGcmBytesEncryptor;
import org.springframework.security.crypto.encrypt.BytesEncryptor;
import org.springframework.stereotype.Component;

/** The bearer token that authorises writes and the other protected routes. */
@Component
public final class ApiToken {

    private static final String SCHEME = "Bearer ";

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

    boolean isIn(HttpServletRequest request) {
        String header = request.getHeader(HttpHeaders.AUTHORIZATION);
        return header != null
                && header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())
                && token.length > 0
                && MessageDigest.isEqual(
                        token, header.substring(SCHEME.length()).strip().getBytes(UTF_8));
    }
}

package org.aprstelemetry.notification.alert;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Base64;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.aprstelemetry.platform.web.ProblemException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/** Where messages go, and the secret that signs them. Any part of a URL after its port may be a secret too. */
record WebhookTarget(URI url, @Nullable String secret) {
    private static final int MAX_URL_LENGTH = 2000;
    private static final int MIN_SECRET_BYTES = 24;
    private static final Pattern SECRET =
            Pattern.compile("whsec_(?=.{4,200}$)(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{2}(?:==)?|[A-Za-z0-9+/]{3}=?)?");

    /** Validates the URL and the secret. The error messages repeat neither, since both are confidential. */
    static WebhookTarget of(String url, @Nullable String secret) {
        if (secret != null && !SECRET.matcher(secret).matches()) {
            throw new ProblemException(
                    HttpStatus.BAD_REQUEST,
                    "secret is malformed; it must be whsec_ and then Base64, as from `openssl rand -base64 24`");
        }
        try {
            URI parsed = new URI(url);
            if (url.length() <= MAX_URL_LENGTH
                    && url.matches("(?i)https?://.*")
                    && parsed.getHost() != null
                    && parsed.getPort() != 0
                    && parsed.getPort() <= 65_535) {
                return new WebhookTarget(parsed, secret);
            }
        } catch (URISyntaxException e) {
            // Rejected below. The exception's own message would reveal the URL.
        }
        throw new ProblemException(
                HttpStatus.BAD_REQUEST,
                "url is malformed; it must be an http or https URL with a host, such as https://ntfy.sh/TOPIC, of at most "
                        + MAX_URL_LENGTH
                        + " characters. Percent-encode a space, and an @, / or # in a password. For a host with an underscore, give its address");
    }

    /** Standard Webhooks asks for at least 24 bytes. Shorter secrets were accepted once, and those that are stored still sign. */
    void requireStrongSecret() {
        if (secret != null
                && Base64.getDecoder().decode(secret.substring("whsec_".length())).length < MIN_SECRET_BYTES) {
            throw new ProblemException(
                    HttpStatus.BAD_REQUEST,
                    "secret is too short; it must be whsec_ and then at least " + MIN_SECRET_BYTES
                            + " bytes in Base64, as from `openssl rand -base64 24`");
        }
    }

    /** The scheme, host and port, which are the only parts of the URL that are safe to show. */
    String origin() {
        return url.getScheme().toLowerCase(Locale.ROOT) + "://" + url.getHost()
                + (url.getPort() < 0 ? "" : ":" + url.getPort());
    }

    /** Java's HTTP client ignores the user and password in a URL, so they are sent in an Authorization header. */
    Optional<String> authorization() {
        return Optional.ofNullable(url.getUserInfo())
                .map(user -> user.contains(":") ? user : user + ":")
                .map(pair -> "Basic " + Base64.getEncoder().encodeToString(pair.getBytes(UTF_8)));
    }

    @Override
    public String toString() {
        return origin();
    }
}

package org.aprstelemetry.notification.alert;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.util.Base64;
import java.util.Optional;
import org.aprstelemetry.platform.security.ApiToken;
import org.springframework.security.crypto.encrypt.BytesEncryptor;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;

/** Encrypts a webhook's URL and secret with the API token, so that a downloaded backup does not reveal them. */
@Component
final class TargetCipher {
    /** Created lazily, because deriving the key is deliberately slow and most installations have no webhook. */
    private final SingletonSupplier<BytesEncryptor> encryptor;

    TargetCipher(ApiToken token) {
        this.encryptor = SingletonSupplier.of(() -> token.encryptor("aprs-telemetry webhook"));
    }

    String encrypt(WebhookTarget target) {
        String plain = requireNonNullElse(target.secret(), "") + " " + target.url();
        return Base64.getEncoder().encodeToString(encryptor.obtain().encrypt(plain.getBytes(UTF_8)));
    }

    /** Returns empty if the target was encrypted with a different token. */
    Optional<WebhookTarget> decrypt(String encrypted) {
        try {
            String[] parts =
                    new String(encryptor.obtain().decrypt(Base64.getDecoder().decode(encrypted)), UTF_8).split(" ", 2);
            return Optional.of(new WebhookTarget(URI.create(parts[1]), parts[0].isEmpty() ? null : parts[0]));
        } catch (IllegalStateException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}

package org.aprstelemetry.storage.origin;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.security.MessageDigest;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The hash of a token that lets one gateway store packets. */
@Entity
final class GatewayToken {

    @Id
    private String name;

    private int origin;
    private byte[] hash;
    private Instant createdAt;
    private @Nullable Instant lastUsed;

    GatewayToken() {}

    boolean hasHash(byte[] other) {
        return MessageDigest.isEqual(hash, other);
    }

    Gateway toGateway() {
        return new Gateway(name, origin, createdAt, lastUsed);
    }
}

package org.aprstelemetry.storage.origin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aprstelemetry.model.StationKey;
import org.aprstelemetry.platform.NotFoundException;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Makes, checks and revokes gateways' tokens. Each check reads the database, so a revocation holds on every instance at once. */
@Service
public class GatewayTokenService {

    /** A token is its gateway's name, a point and a secret. The name finds the hash, and tells a person whose token it is. */
    private static final Pattern TOKEN = Pattern.compile("([A-Z0-9-]{1,9})\\.[0-9a-f]{48}");

    private static final int SECRET_BYTES = 24;

    /** Recording every use would double the commits of a gateway that posts each packet. */
    private static final Duration RECORD_USE_EVERY = Duration.ofMinutes(1);

    private final GatewayTokenRepository repository;
    private final OriginService origins;
    private final Clock clock;
    private final SecureRandom random = new SecureRandom();

    GatewayTokenService(GatewayTokenRepository repository, OriginService origins, Clock clock) {
        this.repository = repository;
        this.origins = origins;
        this.clock = clock;
    }

    /** Takes a callsign's key. Returns the token, which cannot be had again, or nothing if that gateway has one already. */
    @Transactional
    public Optional<String> create(String name) {
        byte[] secret = new byte[SECRET_BYTES];
        random.nextBytes(secret);
        String token = name + "." + HexFormat.of().formatHex(secret);
        int origin = origins.add(Origin.Kind.GATEWAY, name);
        if (repository.insert(name, origin, hash(token), now()) == 0) {
            origins.delete(origin);
            return Optional.empty();
        }
        return Optional.of(token);
    }

    /** Finds the gateway that this token is for, and records the use. */
    public Optional<Gateway> use(String token) {
        Matcher parts = TOKEN.matcher(token);
        if (!parts.matches()) {
            return Optional.empty();
        }
        byte[] hash = hash(token);
        Optional<Gateway> found = repository
                .findById(parts.group(1))
                .filter(stored -> stored.hasHash(hash))
                .map(GatewayToken::toGateway);
        found.filter(this::isUseToBeRecorded).ifPresent(gateway -> repository.recordUse(gateway.name(), now()));
        return found;
    }

    public boolean isRevoked(Gateway gateway) {
        return repository
                .findById(gateway.name())
                .filter(stored -> stored.toGateway().origin() == gateway.origin())
                .isEmpty();
    }

    public List<Gateway> all() {
        return repository.findAllByOrderByName().stream()
                .map(GatewayToken::toGateway)
                .toList();
    }

    /** What the gateway has stored stays. */
    public void revoke(String name) {
        if (repository.delete(StationKey.of(name)) == 0) {
            throw new NotFoundException("There is no token named \"" + name + "\"");
        }
    }

    private boolean isUseToBeRecorded(Gateway gateway) {
        Instant last = gateway.lastUsed();
        return last == null || Duration.between(last, now()).abs().compareTo(RECORD_USE_EVERY) >= 0;
    }

    private Instant now() {
        return clock.instant().truncatedTo(ChronoUnit.MILLIS);
    }

    /** The secret is random and long, so a quick hash is as safe as a slow one. */
    private static byte[] hash(String token) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(token.getBytes(UTF_8));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}

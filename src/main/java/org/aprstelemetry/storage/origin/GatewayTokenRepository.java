package org.aprstelemetry.storage.origin;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.NativeQuery;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;
import org.springframework.transaction.annotation.Transactional;

interface GatewayTokenRepository extends Repository<GatewayToken, String> {

    Optional<GatewayToken> findById(String name);

    List<GatewayToken> findAllByOrderByName();

    /** Returns 0 if the name is taken. */
    @Modifying
    @NativeQuery(
            "INSERT INTO gateway_token (name, origin, hash, created_at) VALUES (:name, :origin, :hash, :now) ON CONFLICT DO NOTHING")
    int insert(String name, int origin, byte[] hash, Instant now);

    @Transactional
    @Modifying
    @Query("UPDATE GatewayToken SET lastUsed = :now WHERE name = :name")
    void recordUse(String name, Instant now);

    @Transactional
    @Modifying
    @Query("DELETE FROM GatewayToken WHERE name = :name")
    int delete(String name);
}

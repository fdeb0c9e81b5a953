package org.aprstelemetry.storage.reception;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.io.Serializable;
import java.time.Instant;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.PagePosition;
import org.hibernate.annotations.Immutable;

/** A packet as it arrived. */
@Entity
@Immutable
@Table(name = "reception")
@IdClass(ReceptionEntity.Key.class)
final class ReceptionEntity {
    record Key(String station, Instant receivedAt, int rank) implements Serializable {}

    @Id
    private String station;

    @Id
    private Instant receivedAt;

    @Id
    private int rank;

    private byte[] raw;

    ReceptionEntity() {}

    Instant receivedAt() {
        return receivedAt;
    }

    PagePosition position() {
        return new PagePosition(Micros.of(receivedAt), 0, rank, 0);
    }

    byte[] raw() {
        return raw;
    }
}

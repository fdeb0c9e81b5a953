package org.aprstelemetry.storage.reception;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.io.Serializable;
import java.time.Instant;
import org.aprstelemetry.codec.PacketDecoder;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.order.TimeSource;
import org.aprstelemetry.platform.database.CopyBuffer;
import org.aprstelemetry.storage.origin.Origin;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Persistable;

/** A row of the table {@code reception}: a packet as it arrived. */
@Entity
@Immutable
@Table(name = "reception")
@IdClass(ReceptionEntity.Key.class)
final class ReceptionEntity implements Persistable<ReceptionEntity.Key> {
    /** The columns in the order in which {@link #copyTo} writes them. */
    static final String COLUMNS = "station, received_at, rank, timing, raw, origin";

    record Key(String station, Instant receivedAt, int rank) implements Serializable {}

    @Id
    private String station;

    @Id
    private Instant receivedAt;

    @Id
    private int rank;

    private @Nullable Integer timing;
    private byte[] raw;
    private @Nullable Integer origin;

    ReceptionEntity() {}

    ReceptionEntity(String station, long receivedAt, int rank, TimeSource timing, byte[] raw, int origin) {
        this.station = station;
        this.receivedAt = Micros.toInstant(receivedAt);
        this.rank = rank;
        this.timing = timing.code();
        this.raw = raw;
        this.origin = origin == Origin.NONE ? null : origin;
    }

    @Override
    public Key getId() {
        return new Key(station, receivedAt, rank);
    }

    /** Rows are only ever inserted, so Spring Data need not look for an existing one. */
    @Override
    public boolean isNew() {
        return true;
    }

    String station() {
        return station;
    }

    long receivedAt() {
        return Micros.of(receivedAt);
    }

    int rank() {
        return rank;
    }

    int origin() {
        return requireNonNullElse(origin, Origin.NONE);
    }

    byte[] raw() {
        return raw;
    }

    Reception decode(PacketDecoder decoder) {
        return new Reception(
                receivedAt(), TimeSource.of(requireNonNullElse(timing, 0)), origin(), raw, decoder.decode(raw));
    }

    void copyTo(CopyBuffer row) {
        row.text(station).time(receivedAt).int4(rank).int2(timing).bytes(raw).int4(origin);
    }
}

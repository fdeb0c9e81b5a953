package org.aprstelemetry.storage.transmission;

import static java.lang.Boolean.TRUE;
import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.io.Serializable;
import java.sql.Array;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.order.Arrival;
import org.aprstelemetry.model.order.CounterContinuity;
import org.aprstelemetry.model.order.PacketContent;
import org.aprstelemetry.model.order.TimeSource;
import org.aprstelemetry.model.order.Transmission;
import org.aprstelemetry.model.order.TransmissionKind;
import org.aprstelemetry.platform.database.CopyBuffer;
import org.aprstelemetry.storage.station.StationState;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Persistable;

/**
 * A row of the table {@code transmission}. A null takes no room on disk, so it stands for the usual value: false, 0, or
 * an arrival at the time of sending.
 */
@Entity
@Immutable
@Table(name = "transmission")
@IdClass(TransmissionEntity.Key.class)
final class TransmissionEntity implements Persistable<TransmissionEntity.Key> {
    /** The columns that a {@link Transmission} is read from, in the order in which plain SQL reads and writes them. */
    static final String COLUMNS = """
            kind, time, rank, digest, received_at, timing, content, stamp, object, weather, killed,
            late, unchanged, restart, missed, copies, readings, owner, %s, %s""".formatted(FixColumns.NAMES, TelemetryColumns.NAMES);

    static final String ALL_COLUMNS = "station, " + COLUMNS + ", added_in, last_heard";

    record Key(String station, short kind, Instant time, int rank, int digest, long addedIn) implements Serializable {}

    @Id
    private String station;

    @Id
    private short kind;

    @Id
    private Instant time;

    @Id
    private int rank;

    @Id
    private int digest;

    @Id
    private long addedIn;

    private @Nullable Instant lastHeard;

    private @Nullable Instant receivedAt;
    private @Nullable Integer timing;

    @Column(name = "content")
    private long fingerprint;

    private @Nullable Integer stamp;
    private @Nullable Boolean object;
    private @Nullable String owner;
    private byte @Nullable [] weather;
    private byte @Nullable [] readings;
    private @Nullable Boolean killed;
    private @Nullable Boolean late;
    private @Nullable Boolean unchanged;
    private @Nullable Boolean restart;
    private @Nullable Integer missed;
    private Long @Nullable [] copies;
    private @Nullable FixColumns fix;
    private @Nullable TelemetryColumns telemetry;

    TransmissionEntity() {}

    TransmissionEntity(StationState station, Transmission sent) {
        PacketContent content = sent.content();
        this.station = station.key();
        this.addedIn = station.revision();
        this.kind = (short) StoredCodes.of(content.kind());
        this.time = Micros.toInstant(sent.time());
        this.rank = sent.rank();
        this.digest = sent.first().digest();
        this.receivedAt = sent.arrival() == sent.time() ? null : Micros.toInstant(sent.arrival());
        this.lastHeard = sent.lastHeard() <= sent.time() ? null : Micros.toInstant(sent.lastHeard());
        this.timing = sent.first().timing().code();
        this.fingerprint = content.fingerprint();
        this.stamp = StoredCodes.of(content.stamp());
        this.object = content.object() ? TRUE : null;
        this.owner = content.owner();
        this.weather = PackedReadings.of(content.weather());
        this.readings = PackedReadings.of(content.readings());
        this.killed = content.killed() ? TRUE : null;
        this.late = sent.late() ? TRUE : null;
        this.unchanged = sent.unchanged() ? TRUE : null;
        this.restart = sent.continuity().restart() ? TRUE : null;
        this.missed = missed(sent);
        this.copies = sent.copies().isEmpty() ? null : sent.copies().toArray(Long[]::new);
        this.fix = content.fix() == null ? null : FixColumns.of(content.fix());
        this.telemetry = content.telemetry() == null ? null : TelemetryColumns.of(content.telemetry());
    }

    /** Reads the {@link #COLUMNS} from a result in which they start at column 2. */
    TransmissionEntity(String station, ResultSet row) throws SQLException {
        this.station = station;
        this.kind = row.getShort(2);
        this.time = row.getObject(3, OffsetDateTime.class).toInstant();
        this.rank = row.getInt(4);
        this.digest = row.getInt(5);
        OffsetDateTime arrival = row.getObject(6, OffsetDateTime.class);
        this.receivedAt = arrival == null ? null : arrival.toInstant();
        this.timing = row.getInt(7);
        this.fingerprint = row.getLong(8);
        this.stamp = row.getObject(9, Integer.class);
        this.object = row.getBoolean(10);
        this.weather = row.getBytes(11);
        this.killed = row.getBoolean(12);
        this.late = row.getBoolean(13);
        this.unchanged = row.getBoolean(14);
        this.restart = row.getBoolean(15);
        this.missed = row.getInt(16);
        Array arrivals = row.getArray(17);
        this.copies = arrivals == null ? null : (Long[]) arrivals.getArray();
        this.readings = row.getBytes(18);
        this.owner = row.getString(19);
        this.fix = FixColumns.read(row, 20);
        this.telemetry = TelemetryColumns.read(row, 20 + FixColumns.COUNT);
    }

    /** Writes {@link #ALL_COLUMNS}. */
    void copyTo(CopyBuffer row) {
        row.text(station)
                .int2(kind)
                .time(time)
                .int4(rank)
                .int4(digest)
                .time(receivedAt)
                .int2(timing)
                .int8(fingerprint)
                .int4(stamp);
        row.bool(object)
                .bytes(weather)
                .bool(killed)
                .bool(late)
                .bool(unchanged)
                .bool(restart)
                .int4(missed);
        row.int8Array(copies).bytes(readings).text(owner);
        if (fix == null) {
            row.absent(FixColumns.COUNT);
        } else {
            fix.copyTo(row);
        }
        if (telemetry == null) {
            row.absent(TelemetryColumns.COUNT);
        } else {
            telemetry.copyTo(row);
        }
        row.int8(addedIn).time(lastHeard);
    }

    @Override
    public Key getId() {
        return new Key(station, kind, time, rank, digest, addedIn);
    }

    /** Rows are inserted as entities and changed by SQL, so Spring Data need not look for an existing one. */
    @Override
    public boolean isNew() {
        return true;
    }

    static @Nullable Integer missed(Transmission transmission) {
        int missed = transmission.continuity().missed();
        return missed == 0 ? null : missed;
    }

    long time() {
        return Micros.of(time);
    }

    String station() {
        return station;
    }

    Transmission transmission() {
        TransmissionKind decodedKind = StoredCodes.KINDS.get(kind);
        PacketContent content = new PacketContent(
                decodedKind,
                fingerprint,
                StoredCodes.stamp(stamp),
                TRUE.equals(object),
                fix == null ? null : fix.position(),
                telemetry == null ? null : telemetry.telemetry(decodedKind),
                PackedReadings.weather(weather),
                PackedReadings.readings(readings),
                TRUE.equals(killed),
                owner);
        return new Transmission(
                new Arrival(
                        Micros.of(requireNonNullElse(receivedAt, time)),
                        TimeSource.of(requireNonNullElse(timing, 0)),
                        digest,
                        content),
                Micros.of(time),
                rank,
                TRUE.equals(late),
                TRUE.equals(unchanged),
                copies == null ? List.of() : List.of(copies),
                new CounterContinuity(TRUE.equals(restart), requireNonNullElse(missed, 0)));
    }
}

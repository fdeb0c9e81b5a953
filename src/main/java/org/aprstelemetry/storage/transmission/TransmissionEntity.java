package org.aprstelemetry.storage.transmission;

import static java.lang.Boolean.TRUE;
import static java.util.Objects.requireNonNullElse;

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
import org.jspecify.annotations.Nullable;

/** A row of the table. */
@Entity
@Table(name = "transmission")
@IdClass(TransmissionEntity.Key.class)
final class TransmissionEntity {
    /** The columns that {@link #write} and the constructor go through, in their order. */
    static final String COLUMNS = """
            kind, time, rank, digest, received_at, timing, content, stamp, object, weather, killed,
            late, unchanged, restart, missed, copies, readings, %s, %s""".formatted(FixColumns.NAMES, TelemetryColumns.NAMES);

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
    @SuppressWarnings("UnusedVariable") // For queries.
    private long addedIn;

    @SuppressWarnings("UnusedVariable")
    private @Nullable Long replacedIn;

    private @Nullable Instant receivedAt;
    private @Nullable Integer timing;
    private long content;
    private @Nullable Integer stamp;
    private @Nullable Boolean object;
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

    /** Reads the {@link #COLUMNS}, which follow one other column. */
    TransmissionEntity(String station, ResultSet row) throws SQLException {
        this.station = station;
        this.kind = row.getShort(2);
        this.time = row.getObject(3, OffsetDateTime.class).toInstant();
        this.rank = row.getInt(4);
        this.digest = row.getInt(5);
        OffsetDateTime arrival = row.getObject(6, OffsetDateTime.class);
        this.receivedAt = arrival == null ? null : arrival.toInstant();
        this.timing = row.getInt(7);
        this.content = row.getLong(8);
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
        this.fix = FixColumns.read(row, 19);
        this.telemetry = TelemetryColumns.read(row, 19 + FixColumns.COUNT);
    }

    static void write(Transmission transmission, CopyBuffer row) {
        PacketContent report = transmission.report();
        row.int2(StoredCodes.of(report.kind()))
                .time(transmission.time())
                .int4(transmission.rank())
                .int4(transmission.first().digest())
                .time(transmission.arrival() == transmission.time() ? null : transmission.arrival())
                .int2(transmission.first().timing().code())
                .int8(report.content())
                .int4(StoredCodes.of(report.stamp()))
                .flag(report.object())
                .bytes(PackedReadings.of(report.weather()))
                .flag(report.killed())
                .flag(transmission.late())
                .flag(transmission.unchanged())
                .flag(transmission.continuity().restart())
                .int4(missed(transmission))
                .int8Array(transmission.copies())
                .bytes(PackedReadings.of(report.readings()));
        FixColumns.write(report.fix(), row);
        TelemetryColumns.write(report.telemetry(), row);
    }

    static @Nullable Integer missed(Transmission transmission) {
        int missed = transmission.continuity().missed();
        return missed == 0 ? null : missed;
    }

    String station() {
        return station;
    }

    Transmission transmission() {
        TransmissionKind its = StoredCodes.KINDS.get(kind);
        PacketContent report = new PacketContent(
                its,
                content,
                StoredCodes.stamp(stamp),
                TRUE.equals(object),
                fix == null ? null : fix.position(),
                telemetry == null ? null : telemetry.telemetry(its),
                PackedReadings.weather(weather),
                PackedReadings.readings(readings),
                TRUE.equals(killed));
        return new Transmission(
                new Arrival(
                        Micros.of(requireNonNullElse(receivedAt, time)),
                        TimeSource.of(requireNonNullElse(timing, 0)),
                        digest,
                        report),
                Micros.of(time),
                rank,
                TRUE.equals(late),
                TRUE.equals(unchanged),
                copies == null ? List.of() : List.of(copies),
                new CounterContinuity(TRUE.equals(restart), requireNonNullElse(missed, 0)));
    }
}

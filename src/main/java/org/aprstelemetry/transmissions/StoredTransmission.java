package org.aprstelemetry.transmissions;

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
import org.aprstelemetry.order.Arrival;
import org.aprstelemetry.order.Continuity;
import org.aprstelemetry.order.Kind;
import org.aprstelemetry.order.Report;
import org.aprstelemetry.order.Timing;
import org.aprstelemetry.order.Transmission;
import org.aprstelemetry.platform.database.CopyRow;
import org.aprstelemetry.platform.database.Micros;
import org.jspecify.annotations.Nullable;

/** A row of the table. */
@Entity
@Table(name = "transmission")
@IdClass(StoredTransmission.Key.class)
final class StoredTransmission {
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

    StoredTransmission() {}

    /** Reads the {@link #COLUMNS}, which follow one other column. */
    StoredTransmission(String station, ResultSet row) throws SQLException {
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

    static void write(Transmission transmission, CopyRow row) {
        Report report = transmission.report();
        row.int2(Codes.of(report.kind()))
                .time(transmission.time())
                .int4(transmission.rank())
                .int4(transmission.first().digest())
                .time(transmission.arrival() == transmission.time() ? null : transmission.arrival())
                .int2(transmission.first().timing().code())
                .int8(report.content())
                .int4(Codes.of(report.stamp()))
                .flag(report.object())
                .bytes(Packed.of(report.weather()))
                .flag(report.killed())
                .flag(transmission.late())
                .flag(transmission.unchanged())
                .flag(transmission.continuity().restart())
                .int4(missed(transmission))
                .int8Array(transmission.copies())
                .bytes(Packed.of(report.readings()));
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
        Kind its = Codes.KINDS.get(kind);
        Report report = new Report(
                its,
                content,
                Codes.stamp(stamp),
                TRUE.equals(object),
                fix == null ? null : fix.position(),
                telemetry == null ? null : telemetry.telemetry(its),
                Packed.weather(weather),
                Packed.readings(readings),
                TRUE.equals(killed));
        return new Transmission(
                new Arrival(
                        Micros.of(requireNonNullElse(receivedAt, time)),
                        Timing.of(requireNonNullElse(timing, 0)),
                        digest,
                        report),
                Micros.of(time),
                rank,
                TRUE.equals(late),
                TRUE.equals(unchanged),
                copies == null ? List.of() : List.of(copies),
                new Continuity(TRUE.equals(restart), requireNonNullElse(missed, 0)));
    }
}

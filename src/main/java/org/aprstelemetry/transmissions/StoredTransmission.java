package org.aprstelemetry.transmissions;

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
class StoredTransmission {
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

    private Instant receivedAt;
    private short timing;
    private long content;
    private @Nullable Integer stamp;
    private boolean object;
    private byte @Nullable [] weather;
    private byte @Nullable [] readings;
    private boolean killed;
    private boolean late;
    private boolean unchanged;
    private boolean restart;
    private int missed;
    private Long @Nullable [] copies;
    private @Nullable FixColumns fix;
    private @Nullable TelemetryColumns telemetry;

    protected StoredTransmission() {}

    /** Reads the {@link #COLUMNS}, which follow one other column. */
    StoredTransmission(String station, ResultSet row) throws SQLException {
        this.station = station;
        this.kind = row.getShort(2);
        this.time = row.getObject(3, OffsetDateTime.class).toInstant();
        this.rank = row.getInt(4);
        this.digest = row.getInt(5);
        this.receivedAt = row.getObject(6, OffsetDateTime.class).toInstant();
        this.timing = row.getShort(7);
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
                .time(transmission.arrival())
                .int2(transmission.first().timing().code())
                .int8(report.content())
                .int4(Codes.of(report.stamp()))
                .bool(report.object())
                .bytes(Packed.of(report.weather()))
                .bool(report.killed())
                .bool(transmission.late())
                .bool(transmission.unchanged())
                .bool(transmission.continuity().restart())
                .int4(transmission.continuity().missed())
                .int8Array(transmission.copies())
                .bytes(Packed.of(report.readings()));
        FixColumns.write(report.fix(), row);
        TelemetryColumns.write(report.telemetry(), row);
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
                object,
                fix == null ? null : fix.position(),
                telemetry == null ? null : telemetry.telemetry(its),
                Packed.weather(weather),
                Packed.readings(readings),
                killed);
        return new Transmission(
                new Arrival(Micros.of(receivedAt), Timing.of(timing), digest, report),
                Micros.of(time),
                rank,
                late,
                unchanged,
                copies == null ? List.of() : List.of(copies),
                new Continuity(restart, missed));
    }
}

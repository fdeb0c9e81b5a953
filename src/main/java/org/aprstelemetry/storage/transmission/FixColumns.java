package org.aprstelemetry.storage.transmission;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.aprstelemetry.codec.Position;
import org.aprstelemetry.model.Microdegrees;
import org.aprstelemetry.platform.database.CopyBuffer;
import org.aprstelemetry.storage.station.Station;
import org.jspecify.annotations.Nullable;

/** Where a transmission was sent from. A track point converted from format 1 has no position format or symbol. */
@Embeddable
record FixColumns(
        @Column(name = "latitude_e6") Integer latitudeE6,
        @Column(name = "longitude_e6") Integer longitudeE6,
        @Column(name = "altitude_m") @Nullable Double altitudeM,
        @Nullable Double speedKmh,
        @Nullable Integer courseDeg,
        @Nullable Integer ambiguity,
        @Nullable Short positionFormat,
        @Nullable String symbol) {
    static final String NAMES =
            "latitude_e6, longitude_e6, altitude_m, speed_kmh, course_deg, ambiguity, position_format, symbol";
    static final int COUNT = 8;

    static @Nullable FixColumns read(ResultSet row, int first) throws SQLException {
        Integer latitude = row.getObject(first, Integer.class);
        return latitude == null
                ? null
                : new FixColumns(
                        latitude,
                        row.getInt(first + 1),
                        row.getObject(first + 2, Double.class),
                        row.getObject(first + 3, Double.class),
                        row.getObject(first + 4, Integer.class),
                        row.getObject(first + 5, Integer.class),
                        row.getObject(first + 6, Short.class),
                        row.getString(first + 7));
    }

    static FixColumns of(Position fix) {
        return new FixColumns(
                (int) Microdegrees.of(fix.latitude()),
                (int) Microdegrees.of(fix.longitude()),
                fix.altitudeM(),
                fix.speedKmh(),
                fix.courseDeg(),
                fix.ambiguity(),
                (short) StoredCodes.POSITION_FORMATS.indexOf(fix.format()),
                fix.symbol());
    }

    void copyTo(CopyBuffer row) {
        row.int4(latitudeE6)
                .int4(longitudeE6)
                .float8(altitudeM)
                .float8(speedKmh)
                .int2(courseDeg)
                .int2(ambiguity)
                .int2(positionFormat)
                .text(symbol);
    }

    Position position() {
        return new Position(
                StoredCodes.POSITION_FORMATS.get(positionFormat == null ? 0 : positionFormat),
                Microdegrees.toDegrees(latitudeE6),
                Microdegrees.toDegrees(longitudeE6),
                requireNonNullElse(symbol, Station.PLAIN_SYMBOL),
                courseDeg,
                speedKmh,
                altitudeM,
                ambiguity,
                null,
                null,
                null,
                null);
    }
}

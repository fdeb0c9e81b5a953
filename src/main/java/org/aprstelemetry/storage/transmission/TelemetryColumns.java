package org.aprstelemetry.storage.transmission;

import jakarta.persistence.Embeddable;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import org.aprstelemetry.codec.Telemetry;
import org.aprstelemetry.model.order.TransmissionKind;
import org.aprstelemetry.platform.database.CopyBuffer;
import org.jspecify.annotations.Nullable;

/** A sample's counter and raw values, which are scaled when read. */
@Embeddable
record TelemetryColumns(
        Short channels,
        @Nullable Integer sequence,
        @Nullable Integer bits,
        @Nullable BigDecimal a1,
        @Nullable BigDecimal a2,
        @Nullable BigDecimal a3,
        @Nullable BigDecimal a4,
        @Nullable BigDecimal a5) {
    static final String NAMES = "channels, sequence, bits, a1, a2, a3, a4, a5";

    static final int COUNT = 8;

    static @Nullable TelemetryColumns read(ResultSet row, int first) throws SQLException {
        Short channels = row.getObject(first, Short.class);
        return channels == null
                ? null
                : new TelemetryColumns(
                        channels,
                        row.getObject(first + 1, Integer.class),
                        row.getObject(first + 2, Integer.class),
                        row.getBigDecimal(first + 3),
                        row.getBigDecimal(first + 4),
                        row.getBigDecimal(first + 5),
                        row.getBigDecimal(first + 6),
                        row.getBigDecimal(first + 7));
    }

    static TelemetryColumns of(Telemetry telemetry) {
        @Nullable BigDecimal[] raw = telemetry.raw().toArray(new BigDecimal[Telemetry.ANALOG_CHANNELS]);
        short channels = (short) telemetry.raw().size();
        return new TelemetryColumns(
                channels, telemetry.sequence(), telemetry.bits(), raw[0], raw[1], raw[2], raw[3], raw[4]);
    }

    void copyTo(CopyBuffer row) {
        row.int2(channels)
                .int4(sequence)
                .int4(bits)
                .numeric(a1)
                .numeric(a2)
                .numeric(a3)
                .numeric(a4)
                .numeric(a5);
    }

    Telemetry telemetry(TransmissionKind kind) {
        return new Telemetry(
                kind == TransmissionKind.BASE91 ? Telemetry.Format.BASE91 : Telemetry.Format.CLASSIC,
                sequence,
                Arrays.asList(a1, a2, a3, a4, a5).subList(0, channels),
                bits);
    }
}

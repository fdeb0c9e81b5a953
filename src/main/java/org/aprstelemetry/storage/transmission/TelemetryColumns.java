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

    private static final int COUNT = 8;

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

    static void write(@Nullable Telemetry telemetry, CopyBuffer row) {
        if (telemetry == null) {
            row.absent(COUNT);
            return;
        }
        row.int2(telemetry.raw().size()).int4(telemetry.sequence()).int4(telemetry.bits());
        telemetry.raw().forEach(row::numeric);
        row.absent(Telemetry.ANALOG_CHANNELS - telemetry.raw().size());
    }

    Telemetry telemetry(TransmissionKind kind) {
        return new Telemetry(
                kind == TransmissionKind.BASE91 ? Telemetry.Format.BASE91 : Telemetry.Format.CLASSIC,
                sequence,
                Arrays.asList(a1, a2, a3, a4, a5).subList(0, channels),
                bits);
    }
}

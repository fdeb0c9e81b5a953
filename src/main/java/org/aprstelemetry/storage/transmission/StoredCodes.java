package org.aprstelemetry.storage.transmission;

import java.util.List;
import org.aprstelemetry.codec.PacketTime;
import org.aprstelemetry.codec.Position;
import org.aprstelemetry.codec.Quantity;
import org.aprstelemetry.model.order.TransmissionKind;
import org.jspecify.annotations.Nullable;

/** The stored numbers of enums and timestamps. They are part of the data format, so only append to these lists. */
final class StoredCodes {
    static final List<TransmissionKind> KINDS = List.of(
            TransmissionKind.BASE91,
            TransmissionKind.CLASSIC,
            TransmissionKind.WEATHER,
            TransmissionKind.POSITION,
            TransmissionKind.STATUS);
    static final List<Position.Format> POSITION_FORMATS = List.of(
            Position.Format.UNCOMPRESSED, Position.Format.COMPRESSED, Position.Format.MIC_E, Position.Format.NMEA);

    static final List<Quantity> QUANTITIES = List.of(
            Quantity.VOLTAGE,
            Quantity.TEMPERATURE,
            Quantity.PRESSURE,
            Quantity.HUMIDITY,
            Quantity.SATELLITES,
            Quantity.FRAME,
            Quantity.CURRENT,
            Quantity.CLIMB,
            Quantity.HDOP,
            Quantity.BATTERY);
    private static final String STAMP_FORMS = "hz/";

    private StoredCodes() {}

    static int of(TransmissionKind kind) {
        return KINDS.indexOf(kind);
    }

    static @Nullable Integer of(@Nullable PacketTime stamp) {
        return stamp == null ? null : stamp.digits() * 4 + STAMP_FORMS.indexOf(stamp.form());
    }

    static @Nullable PacketTime stamp(@Nullable Integer code) {
        return code == null ? null : new PacketTime(code / 4, STAMP_FORMS.charAt(code % 4));
    }
}

package org.aprstelemetry.model.order;

import java.util.List;
import org.aprstelemetry.codec.Packet;
import org.aprstelemetry.codec.Telemetry;

/**
 * The main content of a transmission. A station sends each kind at its own interval and with its own counter, so each
 * kind is ordered separately.
 */
public enum TransmissionKind {
    /** A telemetry block in a comment. */
    BASE91,
    /** A {@code T#} report. */
    CLASSIC,
    WEATHER,
    /** A position, text readings from a tracker that has no fix, or a packet that kills an object. */
    POSITION,
    STATUS,
    /** A message, a definition or an undecodable packet, which makes no transmission. */
    OTHER;

    public static final List<TransmissionKind> TRANSMITTED = List.of(BASE91, CLASSIC, WEATHER, POSITION, STATUS);

    public boolean isTelemetry() {
        return this == BASE91 || this == CLASSIC;
    }

    static TransmissionKind of(Packet packet) {
        Telemetry telemetry = packet.telemetry();
        if (packet.station() == null) {
            return OTHER;
        }
        if (telemetry != null) {
            return telemetry.format() == Telemetry.Format.BASE91 ? BASE91 : CLASSIC;
        }
        if (packet.weather() != null && !packet.killed()) {
            return WEATHER;
        }
        if (packet.fix() != null || packet.killed()) {
            return POSITION;
        }
        if (packet.status() != null) {
            return STATUS;
        }
        return packet.readings().isEmpty() ? OTHER : POSITION;
    }
}

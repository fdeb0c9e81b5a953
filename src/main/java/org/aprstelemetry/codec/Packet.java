package org.aprstelemetry.codec;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A decoded packet. For a third-party packet, every part describes the inner packet.
 *
 * @param header absent when the line is a bare telemetry block or its header is broken
 * @param type absent when there is an error
 * @param station the station that the data is about: the source, an object's or item's name, a definition's addressee
 * @param killed whether an object or item is withdrawn
 * @param informationStart the offset of the information field, which is the same text in copies heard by other paths
 * @param spans the parts of the packet as byte ranges; empty unless an explanation was asked for
 * @param readings the measurements that are written in the comment or status
 * @param signal the report that a gateway appended, which describes the reception and not the station
 */
public record Packet(
        @Nullable Header header,
        @Nullable PacketType type,
        @Nullable String station,
        @Nullable PacketTime timestamp,
        @Nullable Position position,
        boolean killed,
        @Nullable String comment,
        @Nullable Telemetry telemetry,
        @Nullable Definition definition,
        @Nullable Message message,
        @Nullable String status,
        @Nullable Weather weather,
        @Nullable Notice error,
        List<Notice> warnings,
        int informationStart,
        List<Span> spans,
        List<Reading> readings,
        @Nullable Signal signal) {

    /** A packet without readings or a signal report. */
    public Packet(
            @Nullable Header header,
            @Nullable PacketType type,
            @Nullable String station,
            @Nullable PacketTime timestamp,
            @Nullable Position position,
            boolean killed,
            @Nullable String comment,
            @Nullable Telemetry telemetry,
            @Nullable Definition definition,
            @Nullable Message message,
            @Nullable String status,
            @Nullable Weather weather,
            @Nullable Notice error,
            List<Notice> warnings,
            int informationStart,
            List<Span> spans) {
        this(
                header,
                type,
                station,
                timestamp,
                position,
                killed,
                comment,
                telemetry,
                definition,
                message,
                status,
                weather,
                error,
                warnings,
                informationStart,
                spans,
                List.of(),
                null);
    }

    /** The position, or null if it is a tracker's placeholder for "no fix" or the tracker reports 0 satellites. */
    public @Nullable Position fix() {
        return position != null && position.hasFix() && !reportsNoSatellites(readings) ? position : null;
    }

    static boolean reportsNoSatellites(List<Reading> readings) {
        for (Reading reading : readings) {
            if (reading.quantity() == Quantity.SATELLITES) {
                return reading.value().signum() == 0;
            }
        }
        return false;
    }
}

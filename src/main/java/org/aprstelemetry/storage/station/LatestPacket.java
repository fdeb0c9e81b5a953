package org.aprstelemetry.storage.station;

import org.aprstelemetry.codec.PacketDecoder;
import org.aprstelemetry.codec.Position;
import org.aprstelemetry.model.order.Transmission;
import org.jspecify.annotations.Nullable;

/**
 * A station's last transmission that has a given {@link StationAttribute}.
 *
 * @param time when it was sent, in microseconds since 1970
 * @param packet the raw packet, or null if its reception had been deleted before it became the latest
 */
@SuppressWarnings("ArrayRecordComponent") // Passed along, never compared.
public record LatestPacket(
        long time,
        byte @Nullable [] packet,
        @Nullable Double latitude,
        @Nullable Double longitude,
        @Nullable String symbol) {
    public static LatestPacket of(Transmission transmission, byte @Nullable [] packet) {
        Position fix = transmission.content().fix();
        return new LatestPacket(
                transmission.time(),
                packet,
                fix == null ? null : fix.latitude(),
                fix == null ? null : fix.longitude(),
                fix == null ? null : fix.symbol());
    }

    /** A packet that tells no position. */
    static LatestPacket of(long time, byte @Nullable [] packet) {
        return new LatestPacket(time, packet, null, null, null);
    }

    /** A row that an earlier release wrote has no symbol, so it is taken from the packet. */
    static LatestPacket ofPosition(
            long time, byte @Nullable [] packet, double latitude, double longitude, @Nullable String symbol) {
        if (symbol != null) {
            return new LatestPacket(time, packet, latitude, longitude, symbol);
        }
        Position fix =
                packet == null ? null : PacketDecoder.UNLIMITED.decode(packet).fix();
        return new LatestPacket(time, packet, latitude, longitude, fix == null ? Station.PLAIN_SYMBOL : fix.symbol());
    }
}

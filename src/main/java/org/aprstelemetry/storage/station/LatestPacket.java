package org.aprstelemetry.storage.station;

import static java.util.Objects.requireNonNull;

import org.aprstelemetry.codec.Packet;
import org.aprstelemetry.codec.PacketDecoder;
import org.aprstelemetry.codec.Position;
import org.aprstelemetry.model.StationKey;
import org.aprstelemetry.model.map.MapPosition;
import org.aprstelemetry.model.map.Sighting;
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

    /** A position as a map shows it. Without its packet, only its place and symbol are known. */
    public Sighting sighting() {
        Packet decoded = packet == null ? null : PacketDecoder.UNLIMITED.decode(packet);
        Position fix = decoded == null ? null : decoded.fix();
        MapPosition position = fix != null
                ? MapPosition.of(fix)
                : new MapPosition(
                        requireNonNull(latitude), requireNonNull(longitude), requireNonNull(symbol), null, null, null);
        return new Sighting(
                time, Sighting.Type.FIX, 0, 0, decoded == null ? null : StationKey.ownerOf(decoded), position);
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

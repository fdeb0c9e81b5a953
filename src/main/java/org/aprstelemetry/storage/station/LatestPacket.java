package org.aprstelemetry.storage.station;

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
        @Nullable Double longitude) {
    public static LatestPacket of(Transmission transmission, byte @Nullable [] packet) {
        Position fix = transmission.content().fix();
        return new LatestPacket(
                transmission.time(), packet, fix == null ? null : fix.latitude(), fix == null ? null : fix.longitude());
    }
}

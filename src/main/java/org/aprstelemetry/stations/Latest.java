package org.aprstelemetry.stations;

import org.aprstelemetry.codec.Position;
import org.aprstelemetry.order.Transmission;
import org.jspecify.annotations.Nullable;

/**
 * The last transmission to have a {@link Facet}.
 *
 * @param time when it was sent, in microseconds since 1970
 * @param packet the whole packet, unless its reception was gone when it became the last
 */
@SuppressWarnings("ArrayRecordComponent") // Passed along, never compared.
public record Latest(
        long time,
        byte @Nullable [] packet,
        @Nullable Double latitude,
        @Nullable Double longitude) {
    public static Latest of(Transmission transmission, byte @Nullable [] packet) {
        Position fix = transmission.report().fix();
        return new Latest(
                transmission.time(), packet, fix == null ? null : fix.latitude(), fix == null ? null : fix.longitude());
    }
}

package org.aprstelemetry.ingest.dating;

import org.aprstelemetry.codec.Packet;
import org.aprstelemetry.codec.PacketDecoder;
import org.aprstelemetry.codec.PacketTime;
import org.aprstelemetry.model.StationKey;
import org.aprstelemetry.model.order.Arrival;
import org.aprstelemetry.model.order.PacketContent;
import org.aprstelemetry.model.order.TimeSource;
import org.aprstelemetry.model.order.Transmission;
import org.aprstelemetry.model.order.TransmissionKind;
import org.jspecify.annotations.Nullable;

/**
 * A log line without a receive time.
 *
 * @param index the line's position in the chunk that is being dated
 * @param sender the key of the station that the packet belongs to
 * @param packet the decoded packet
 */
record UntimedLine(int index, String sender, Transmission packet) {
    static UntimedLine of(int index, byte[] raw, PacketDecoder decoder) {
        Packet packet = decoder.decode(raw);
        return new UntimedLine(
                index, StationKey.of(packet), Transmission.of(Arrival.of(0, TimeSource.ABSENT, raw, packet)));
    }

    /**
     * The timestamp, if it is a transmit time in UTC. That of an object, or a status without seconds, can be any time.
     */
    @Nullable
    PacketTime stamp() {
        PacketContent content = packet.content();
        PacketTime stamp = content.stamp();
        return stamp == null
                        || stamp.form() == '/'
                        || content.object()
                        || (content.kind() == TransmissionKind.STATUS && stamp.form() != 'h')
                ? null
                : stamp;
    }
}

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
 * A line without a time.
 *
 * @param index its place among the lines that are being dated
 * @param sender the key of the station that it is about
 * @param packet what it says
 */
record UntimedLine(int index, String sender, Transmission packet) {
    static UntimedLine of(int index, byte[] raw, PacketDecoder decoder) {
        Packet packet = decoder.decode(raw);
        return new UntimedLine(
                index, StationKey.of(packet), Transmission.of(Arrival.of(0, TimeSource.ABSENT, raw, packet)));
    }

    /** Its stamp, if that says in UTC when it was sent. An object's or a status's may be any time. */
    @Nullable
    PacketTime stamp() {
        PacketContent content = packet.content();
        PacketTime stamp = content.stamp();
        return stamp == null || stamp.form() == '/' || content.object() || content.kind() == TransmissionKind.STATUS
                ? null
                : stamp;
    }
}

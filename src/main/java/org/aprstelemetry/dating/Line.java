package org.aprstelemetry.dating;

import org.aprstelemetry.codec.Packet;
import org.aprstelemetry.codec.PacketDecoder;
import org.aprstelemetry.codec.PacketTime;
import org.aprstelemetry.order.Arrival;
import org.aprstelemetry.order.Kind;
import org.aprstelemetry.order.Report;
import org.aprstelemetry.order.Timing;
import org.aprstelemetry.order.Transmission;
import org.aprstelemetry.stations.StationKey;
import org.jspecify.annotations.Nullable;

/**
 * A line without a time.
 *
 * @param index its place among the lines that are being dated
 * @param sender the key of the station that it is about
 * @param packet what it says
 */
record Line(int index, String sender, Transmission packet) {
    static Line of(int index, byte[] raw, PacketDecoder decoder) {
        Packet packet = decoder.decode(raw);
        return new Line(index, StationKey.of(packet), Transmission.of(Arrival.of(0, Timing.ABSENT, raw, packet)));
    }

    /** Its stamp, if that says in UTC when it was sent. An object's or a status's may be any time. */
    @Nullable
    PacketTime stamp() {
        Report report = packet.report();
        PacketTime stamp = report.stamp();
        return stamp == null || stamp.form() == '/' || report.object() || report.kind() == Kind.STATUS ? null : stamp;
    }
}

package org.aprstelemetry.notification.stream;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.aprstelemetry.codec.Packet;
import org.aprstelemetry.codec.PacketDecoder;
import org.aprstelemetry.model.order.Transmission;
import org.aprstelemetry.storage.replay.NewTransmission;
import org.aprstelemetry.storage.replay.ReplayResult;
import org.aprstelemetry.storage.station.LatestPacket;
import org.aprstelemetry.storage.station.StationAttribute;

/**
 * Something that was just stored, as it travels between instances.
 *
 * @param late whether something that was sent later had arrived before it
 * @param latitude where the station is now, which places a packet that has no position; NaN when that is unknown
 */
record PacketNotification(
        long time, long receivedAt, boolean sample, boolean late, double latitude, double longitude, String packet) {
    /** The station's new samples, positions, kills and other readings. */
    static Stream<PacketNotification> of(ReplayResult station) {
        double latitude = requireNonNullElse(
                station.after().latest(StationAttribute.POSITION, LatestPacket::latitude), Double.NaN);
        double longitude = requireNonNullElse(
                station.after().latest(StationAttribute.POSITION, LatestPacket::longitude), Double.NaN);
        long newest = requireNonNullElse(
                station.before().latest(StationAttribute.POSITION, LatestPacket::time), Long.MIN_VALUE);
        List<PacketNotification> notifications = new ArrayList<>();
        for (NewTransmission sent : station.newTransmissions()) {
            Transmission transmission = sent.transmission();
            boolean sample = transmission.kind().isTelemetry();
            boolean placed = transmission.content().fix() != null
                    || transmission.content().killed();
            boolean late = transmission.late() || (placed && transmission.time() < newest);
            newest = placed && !late ? transmission.time() : newest;
            if (sample
                    || (!transmission.unchanged()
                            && (placed || transmission.content().measures()))) {
                String packet =
                        Base64.getEncoder().encodeToString(sent.reception().raw());
                notifications.add(new PacketNotification(
                        transmission.time(), transmission.arrival(), sample, late, latitude, longitude, packet));
            }
        }
        return notifications.stream();
    }

    static PacketNotification parse(String line) {
        String[] parts = line.split(" ", -1);
        return new PacketNotification(
                Long.parseLong(parts[0]),
                Long.parseLong(parts[1]),
                Boolean.parseBoolean(parts[2]),
                Boolean.parseBoolean(parts[3]),
                Double.parseDouble(parts[4]),
                Double.parseDouble(parts[5]),
                parts[6]);
    }

    String line() {
        return time + " " + receivedAt + " " + sample + " " + late + " " + latitude + " " + longitude + " " + packet;
    }

    Packet decode() {
        return PacketDecoder.UNLIMITED.decode(Base64.getDecoder().decode(packet));
    }
}

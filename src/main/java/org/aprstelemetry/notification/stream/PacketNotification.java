package org.aprstelemetry.notification.stream;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.aprstelemetry.codec.Packet;
import org.aprstelemetry.codec.PacketDecoder;
import org.aprstelemetry.model.order.PacketContent;
import org.aprstelemetry.model.order.Transmission;
import org.aprstelemetry.storage.replay.NewTransmission;
import org.aprstelemetry.storage.replay.ReplayResult;
import org.aprstelemetry.storage.station.LatestPacket;
import org.aprstelemetry.storage.station.StationAttribute;

/**
 * A newly stored packet, in the form that NOTIFY carries between instances.
 *
 * @param late whether a packet that was sent later had already arrived
 * @param place the station's last place, for filtering a packet that has no position
 */
record PacketNotification(long time, long receivedAt, boolean sample, boolean late, StationPlace place, String packet) {
    /** Returns a notification for each of the station's new samples, positions, killed objects and other readings. */
    static Stream<PacketNotification> of(ReplayResult station) {
        StationPlace place = StationPlace.of(station.after());
        long newestPosition = requireNonNullElse(
                station.before().latest(StationAttribute.POSITION, LatestPacket::time), Long.MIN_VALUE);
        List<PacketNotification> notifications = new ArrayList<>();
        for (NewTransmission added : station.newTransmissions()) {
            Transmission transmission = added.transmission();
            PacketContent content = transmission.content();
            boolean sample = transmission.kind().isTelemetry();
            boolean updatesPosition = content.fix() != null || content.killed();
            boolean late = transmission.late() || (updatesPosition && transmission.time() < newestPosition);
            newestPosition = updatesPosition && !late ? transmission.time() : newestPosition;
            if (sample || (!transmission.unchanged() && (updatesPosition || content.hasMeasurements()))) {
                String packet =
                        Base64.getEncoder().encodeToString(added.reception().raw());
                notifications.add(new PacketNotification(
                        transmission.time(), transmission.arrival(), sample, late, place, packet));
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
                StationPlace.parse(parts[4]),
                parts[5]);
    }

    String line() {
        return time + " " + receivedAt + " " + sample + " " + late + " " + place.text() + " " + packet;
    }

    Packet decode() {
        return PacketDecoder.UNLIMITED.decode(Base64.getDecoder().decode(packet));
    }
}

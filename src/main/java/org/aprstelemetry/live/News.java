package org.aprstelemetry.live;

import static java.util.Comparator.comparingLong;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.aprstelemetry.codec.Packet;
import org.aprstelemetry.codec.PacketDecoder;
import org.aprstelemetry.codec.Position;
import org.aprstelemetry.stations.Reception;
import org.aprstelemetry.stations.Sighting;
import org.aprstelemetry.stations.StationBatch;

/**
 * Something that was just stored, as it travels between instances.
 *
 * @param late whether something that was sent later had arrived before it
 * @param latitude where the station is now, which places a packet that has no position; NaN when that is unknown
 */
record News(
        long time, long receivedAt, boolean sample, boolean late, double latitude, double longitude, String packet) {
    static Stream<News> of(StationBatch batch) {
        Sighting moved = batch.position();
        Position fix = moved == null ? null : moved.reception().fix();
        double latitude =
                fix != null ? fix.latitude() : requireNonNullElse(batch.stored().latitude(), Double.NaN);
        double longitude = fix != null
                ? fix.longitude()
                : requireNonNullElse(batch.stored().longitude(), Double.NaN);
        Stream<Sighting> kills = batch.receptions().stream()
                .filter(reception ->
                        reception.packet().killed() && reception.packet().telemetry() == null)
                .map(reception -> Sighting.ofPosition(reception, reception.sentAt()));
        List<News> news = new ArrayList<>();
        long newest = batch.stored().positionTime();
        for (Sighting sighting : Stream.concat(batch.sightings().stream(), kills)
                .sorted(comparingLong(each -> each.reception().receivedAt()))
                .toList()) {
            Reception reception = sighting.reception();
            boolean placed = reception.packet().position() != null;
            boolean late = sighting.late() || (placed && sighting.time() < newest);
            newest = placed && !late ? sighting.time() : newest;
            news.add(new News(
                    sighting.time(),
                    reception.receivedAt(),
                    sighting.sample(),
                    late,
                    latitude,
                    longitude,
                    Base64.getEncoder().encodeToString(reception.raw())));
        }
        return news.stream();
    }

    static News parse(String line) {
        String[] parts = line.split(" ", -1);
        return new News(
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

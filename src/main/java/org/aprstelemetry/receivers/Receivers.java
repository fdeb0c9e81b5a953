package org.aprstelemetry.receivers;

import static java.util.Comparator.comparingLong;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.aprstelemetry.codec.Header;
import org.aprstelemetry.codec.Packet;
import org.aprstelemetry.codec.Position;
import org.aprstelemetry.platform.database.Micros;
import org.aprstelemetry.platform.web.TimeRange;
import org.aprstelemetry.receptions.Reception;
import org.aprstelemetry.receptions.Receptions;
import org.aprstelemetry.receptions.Run;
import org.aprstelemetry.stations.Payload;
import org.aprstelemetry.stations.Station;
import org.aprstelemetry.stations.StationKey;
import org.aprstelemetry.stations.Stations;
import org.springframework.stereotype.Service;

/** Sums up a station's receptions by who heard them. */
@Service
final class Receivers {

    private static final int CHUNK = 2000;

    private final Receptions receptions;
    private final Stations stations;

    Receivers(Receptions receptions, Stations stations) {
        this.receptions = receptions;
        this.stations = stations;
    }

    /** Those that heard the most come first. */
    List<Receiver> of(Payload payload, TimeRange range) {
        Map<String, Receiver> heard = new HashMap<>();
        for (Station station : payload.stations()) {
            long to = Math.min(Micros.of(range.to()), Micros.of(station.lastHeard()));
            for (long from = Micros.of(range.from()); from <= to; ) {
                List<Reception> chunk = receptions
                        .first(List.of(new Run(station.key(), from, to, CHUNK)))
                        .get(0);
                chunk.forEach(reception -> count(reception, station, heard));
                from = chunk.size() < CHUNK
                        ? Long.MAX_VALUE
                        : chunk.get(chunk.size() - 1).receivedAt() + 1;
            }
        }
        return heard.values().stream()
                .sorted(comparingLong(Receiver::packets).reversed().thenComparing(Receiver::station))
                .toList();
    }

    /** An object, or a definition that another sent, is filed under a station that was not on the air. */
    private void count(Reception reception, Station station, Map<String, Receiver> heard) {
        Packet packet = reception.packet();
        Header header = packet.header();
        boolean own = header != null && StationKey.of(header.source()).equals(station.key());
        if (header != null && (own || packet.position() != null)) {
            Hearing.of(header).ifPresent(hearing -> {
                Receiver known = heard.get(hearing.receiver());
                Position gateway = known == null
                        ? stations.find(hearing.receiver())
                                .flatMap(Station::position)
                                .orElse(null)
                        : known.position();
                heard.merge(
                        hearing.receiver(),
                        Receiver.of(hearing, reception, gateway, own ? packet.fix() : null),
                        Receiver::and);
            });
        }
    }
}

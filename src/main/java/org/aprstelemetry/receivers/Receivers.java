package org.aprstelemetry.receivers;

import static java.util.Comparator.comparingLong;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.aprstelemetry.codec.Position;
import org.aprstelemetry.platform.web.TimeRange;
import org.aprstelemetry.stations.Payload;
import org.aprstelemetry.stations.Station;
import org.aprstelemetry.stations.Stations;
import org.aprstelemetry.summaries.Block;
import org.aprstelemetry.summaries.Summaries;
import org.springframework.stereotype.Service;

/** Lists who heard a station, each where it now says that it is. */
@Service
final class Receivers {
    private final Summaries summaries;
    private final ReceiverSummariser summariser;
    private final Stations stations;

    Receivers(Summaries summaries, ReceiverSummariser summariser, Stations stations) {
        this.summaries = summaries;
        this.summariser = summariser;
        this.stations = stations;
    }

    /** Those that heard the most come first. */
    List<Receiver> of(Payload payload, TimeRange range) {
        Map<String, Logbook> heard = new HashMap<>();
        for (Station station : payload.stations()) {
            summaries.read(
                    summariser,
                    Payload.of(station),
                    range,
                    Block.LONGEST,
                    part -> part.forEach((gateway, log) -> heard.merge(gateway, log, Logbook::add)));
        }
        Map<String, Position> places = new HashMap<>();
        stations.findAll(heard.keySet())
                .forEach(gateway -> gateway.position().ifPresent(place -> places.put(gateway.key(), place)));
        return heard.entrySet().stream()
                .map(each -> each.getValue().receiver(each.getKey(), places.get(each.getKey())))
                .sorted(comparingLong(Receiver::packets).reversed().thenComparing(Receiver::station))
                .toList();
    }
}

package org.aprstelemetry.query.receiver;

import static java.util.Comparator.comparingLong;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.aprstelemetry.codec.Position;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.storage.station.CallsignGroup;
import org.aprstelemetry.storage.station.Station;
import org.aprstelemetry.storage.station.StationService;
import org.aprstelemetry.storage.summary.SummaryService;
import org.aprstelemetry.storage.summary.TimeBlock;
import org.springframework.stereotype.Service;

/** Lists who heard a station, each where it now says that it is. */
@Service
final class ReceiverService {
    private final SummaryService summaries;
    private final ReceiverSummariser summariser;
    private final StationService stations;

    ReceiverService(SummaryService summaries, ReceiverSummariser summariser, StationService stations) {
        this.summaries = summaries;
        this.summariser = summariser;
        this.stations = stations;
    }

    /** Those that heard the most come first. */
    List<Receiver> of(CallsignGroup group, TimeRange range) {
        Map<String, ReceiverStatistics> heard = new HashMap<>();
        for (Station station : group.stations()) {
            summaries.read(
                    summariser,
                    CallsignGroup.of(station),
                    range,
                    TimeBlock.LONGEST,
                    part -> part.forEach((gateway, log) -> heard.merge(gateway, log, ReceiverStatistics::add)));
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

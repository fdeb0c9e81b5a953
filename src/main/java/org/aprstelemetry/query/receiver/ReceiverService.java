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

/** Lists the gateways that heard a station, each with its last reported position. */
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

    /** The gateways that heard the most packets come first. */
    List<Receiver> of(CallsignGroup group, TimeRange range) {
        Map<String, ReceiverStatistics> byGateway = new HashMap<>();
        for (Station station : group.stations()) {
            summaries.read(
                    summariser,
                    station,
                    range,
                    TimeBlock.LONGEST,
                    part -> part.forEach(
                            (gateway, statistics) -> byGateway.merge(gateway, statistics, ReceiverStatistics::add)));
        }
        Map<String, Position> positions = new HashMap<>();
        stations.findAll(byGateway.keySet())
                .forEach(gateway -> gateway.position().ifPresent(position -> positions.put(gateway.key(), position)));
        return byGateway.entrySet().stream()
                .map(each -> each.getValue().toReceiver(each.getKey(), positions.get(each.getKey())))
                .sorted(comparingLong(Receiver::packets).reversed().thenComparing(Receiver::station))
                .toList();
    }
}

package org.aprstelemetry.query.station;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.aprstelemetry.codec.DeviceTable;
import org.aprstelemetry.model.Coordinates;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.order.Transmission;
import org.aprstelemetry.query.reading.SeriesService;
import org.aprstelemetry.query.reading.TelemetryTotals;
import org.aprstelemetry.storage.definition.DefinitionService;
import org.aprstelemetry.storage.definition.DefinitionTimeline;
import org.aprstelemetry.storage.reception.Reception;
import org.aprstelemetry.storage.reception.ReceptionQuery;
import org.aprstelemetry.storage.reception.ReceptionService;
import org.aprstelemetry.storage.station.Station;
import org.aprstelemetry.storage.transmission.HistoryService;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Adds the last packet, the last sample and the definitions to stations, reading them for all the stations at once. */
@Service
public final class StationSummaryService {

    /** Only so many stations' last packets are in memory at once. */
    private static final int STATIONS_AT_ONCE = 1000;

    private final HistoryService history;
    private final ReceptionService receptions;
    private final DeviceTable devices;
    private final DefinitionService definitions;
    private final SeriesService seriesService;

    StationSummaryService(
            HistoryService history,
            ReceptionService receptions,
            DeviceTable devices,
            DefinitionService definitions,
            SeriesService seriesService) {
        this.seriesService = seriesService;
        this.history = history;
        this.receptions = receptions;
        this.devices = devices;
        this.definitions = definitions;
    }

    public List<StationSummary> of(List<Station> stations, @Nullable Coordinates near, boolean withLatest) {
        return of(stations, near, withLatest, null);
    }

    public StationSummary withTotals(Station station) {
        return of(List.of(station), null, true, seriesService.totals(station).orElse(null))
                .get(0);
    }

    private List<StationSummary> of(
            List<Station> stations, @Nullable Coordinates near, boolean withLatest, @Nullable TelemetryTotals totals) {
        Map<String, Transmission> samples = history.lastSamples(stations);
        Map<String, TimeRange> definitionTimes = new HashMap<>();
        stations.stream()
                .filter(station -> withLatest || station.hasReadings())
                .forEach(station -> definitionTimes.put(station.key(), TimeRange.END));
        samples.forEach((key, sample) -> definitionTimes.put(key, TimeRange.at(sample.time())));
        Map<String, DefinitionTimeline> timelines = definitions.of(definitionTimes);
        Iterator<StationDetails> details = details(stations).iterator();
        return stations.stream()
                .map(station -> StationSummary.of(
                        station,
                        details.next(),
                        near,
                        samples.get(station.key()),
                        timelines.getOrDefault(station.key(), DefinitionTimeline.EMPTY),
                        withLatest,
                        totals))
                .toList();
    }

    private List<StationDetails> details(List<Station> stations) {
        List<StationDetails> details = new ArrayList<>(stations.size());
        for (int from = 0; from < stations.size(); from += STATIONS_AT_ONCE) {
            List<Station> some = stations.subList(from, Math.min(stations.size(), from + STATIONS_AT_ONCE));
            Iterator<List<Reception>> last = receptions
                    .last(some.stream()
                            .map(station -> ReceptionQuery.at(station.key(), Micros.of(station.lastHeard())))
                            .toList())
                    .iterator();
            some.forEach(station -> details.add(StationDetails.of(station, last.next(), devices)));
        }
        return details;
    }
}

package org.aprstelemetry.query.station;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.order.Transmission;
import org.aprstelemetry.query.reading.SeriesService;
import org.aprstelemetry.query.reading.TelemetryTotals;
import org.aprstelemetry.storage.definition.DefinitionService;
import org.aprstelemetry.storage.definition.DefinitionTimeline;
import org.aprstelemetry.storage.station.Station;
import org.aprstelemetry.storage.transmission.HistoryService;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Adds the last sample and the definitions to stations, reading them for all the stations at once. */
@Service
public final class StationSummaryService {

    private final HistoryService history;
    private final DefinitionService definitions;
    private final SeriesService seriesService;

    StationSummaryService(HistoryService history, DefinitionService definitions, SeriesService seriesService) {
        this.seriesService = seriesService;
        this.history = history;
        this.definitions = definitions;
    }

    public List<StationSummary> of(List<Station> stations, boolean withLatest) {
        return of(stations, withLatest, null);
    }

    public StationSummary withTotals(Station station) {
        return of(List.of(station), true, seriesService.totals(station).orElse(null))
                .get(0);
    }

    private List<StationSummary> of(List<Station> stations, boolean withLatest, @Nullable TelemetryTotals totals) {
        Map<String, Transmission> samples = history.lastSamples(stations);
        Map<String, TimeRange> definitionTimes = new HashMap<>();
        stations.stream()
                .filter(station -> withLatest || station.readingsTime() != null)
                .forEach(station -> definitionTimes.put(station.key(), TimeRange.END));
        samples.forEach((key, sample) -> definitionTimes.put(key, TimeRange.at(sample.time())));
        Map<String, DefinitionTimeline> timelines = definitions.of(definitionTimes);
        return stations.stream()
                .map(station -> StationSummary.of(
                        station,
                        samples.get(station.key()),
                        timelines.getOrDefault(station.key(), DefinitionTimeline.EMPTY),
                        withLatest,
                        totals))
                .toList();
    }
}

package org.aprstelemetry.heardlist;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.aprstelemetry.definitions.Definitions;
import org.aprstelemetry.definitions.Timeline;
import org.aprstelemetry.order.Transmission;
import org.aprstelemetry.platform.database.Micros;
import org.aprstelemetry.platform.web.TimeRange;
import org.aprstelemetry.readings.Overviews;
import org.aprstelemetry.readings.Totals;
import org.aprstelemetry.stations.Station;
import org.aprstelemetry.transmissions.Histories;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Completes stations with their last samples and their definitions, read for all at once. */
@Service
final class Listings {

    private final Histories histories;
    private final Definitions definitions;
    private final Overviews overviews;

    Listings(Histories histories, Definitions definitions, Overviews overviews) {
        this.overviews = overviews;
        this.histories = histories;
        this.definitions = definitions;
    }

    List<StationSummary> of(List<Station> stations) {
        return of(stations, null);
    }

    StationSummary withTotals(Station station) {
        return of(List.of(station), overviews.totals(station).orElse(null)).get(0);
    }

    private List<StationSummary> of(List<Station> stations, @Nullable Totals totals) {
        Map<String, Transmission> samples = histories.lastSamples(stations);
        Map<String, TimeRange> moments = new HashMap<>();
        stations.stream()
                .filter(station -> station.readingsTime() != null)
                .forEach(station -> moments.put(station.key(), TimeRange.END));
        samples.forEach((key, sample) -> moments.put(key, TimeRange.at(Micros.toInstant(sample.time()))));
        Map<String, Timeline> timelines = definitions.of(moments);
        return stations.stream()
                .map(station -> StationSummary.of(
                        station,
                        samples.get(station.key()),
                        timelines.getOrDefault(station.key(), Timeline.EMPTY),
                        totals))
                .toList();
    }
}

package org.aprstelemetry.transmissions;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aprstelemetry.definitions.Timeline;
import org.aprstelemetry.order.Transmission;
import org.aprstelemetry.platform.database.Micros;
import org.aprstelemetry.platform.web.Bookmark;
import org.aprstelemetry.platform.web.Paging;
import org.aprstelemetry.platform.web.TimeRange;
import org.aprstelemetry.stations.Station;
import org.springframework.stereotype.Service;

/** Reads the transmissions that hold telemetry. */
@Service
public final class Samples {
    private final TransmissionRepository repository;

    Samples(TransmissionRepository repository) {
        this.repository = repository;
    }

    /** The samples just past a place, as the history stood at one revision. */
    public List<Transmission> page(
            Station station, long revision, TimeRange range, Paging.Direction order, Place past, int limit) {
        Bookmark at = past.bookmark();
        TimeRange rest = at.rest(range, order);
        List<StoredTransmission> found = order == Paging.Direction.ASC
                ? repository.samplesAfter(
                        station.key(),
                        revision,
                        rest.from(),
                        rest.to(),
                        at.time(),
                        at.kind(),
                        at.rank(),
                        past.digest(),
                        limit)
                : repository.samplesBefore(
                        station.key(),
                        revision,
                        rest.from(),
                        rest.to(),
                        at.time(),
                        at.kind(),
                        at.rank(),
                        past.digest(),
                        limit);
        return found.stream().map(StoredTransmission::transmission).toList();
    }

    /** The first samples of a range, as they are now. */
    public List<Transmission> first(String key, TimeRange range, int limit) {
        return repository
                .samplesAfter(key, Long.MAX_VALUE, range.from(), range.to(), range.from(), -1, 0, 0, limit)
                .stream()
                .map(StoredTransmission::transmission)
                .toList();
    }

    /** The last sample of each of these stations that has one, by the station's key. */
    public Map<String, Transmission> last(List<Station> stations) {
        List<Station> sampled = stations.stream().filter(Station::hasTelemetry).toList();
        if (sampled.isEmpty()) {
            return Map.of();
        }
        return repository
                .lastSamples(
                        sampled.stream().map(Station::key).toArray(String[]::new),
                        sampled.stream()
                                .map(station -> Micros.of(station.lastHeard()))
                                .toArray(Long[]::new))
                .stream()
                .collect(toMap(StoredTransmission::station, StoredTransmission::transmission));
    }

    public Optional<Totals> totals(Station station) {
        return repository.totals(station.key());
    }

    /** From the first sample in the range to the last. */
    public Optional<TimeRange> extent(Station station, TimeRange range) {
        return repository.extent(station.key(), range);
    }

    /** The samples of the range in buckets of so many microseconds, each scaled by the definitions of its time. */
    public List<Bucket> buckets(Station station, TimeRange range, long width, Timeline timeline) {
        return repository.buckets(station.key(), range, width, timeline);
    }
}

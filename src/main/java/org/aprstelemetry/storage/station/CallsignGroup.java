package org.aprstelemetry.storage.station;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import org.aprstelemetry.model.TimeRange;

/**
 * A station together with other callsigns of the same balloon or vehicle, read as one history.
 *
 * @param name the station that the request named in its path
 * @param keys all the callsigns, the named one first
 * @param stations those of them that have been heard, in the same order; at least one
 */
public record CallsignGroup(String name, List<String> keys, List<Station> stations) {
    /** The limit is small, because a flight carries only a tracker and a spare or two. */
    public static final int MAX_SIZE = 8;

    public static CallsignGroup of(Station station) {
        return new CallsignGroup(station.name(), List.of(station.key()), List.of(station));
    }

    public Station first() {
        return stations.get(0);
    }

    public boolean hasSeveral() {
        return keys.size() > 1;
    }

    /** The current revision of each of the keys, which is 0 for one that has not been heard. */
    public List<Long> revisions() {
        Map<String, Long> heard = stations.stream().collect(toMap(Station::key, Station::revision));
        return keys.stream().map(key -> heard.getOrDefault(key, 0L)).toList();
    }

    public TimeRange lifetime() {
        return Station.lifetimeOf(stations);
    }
}

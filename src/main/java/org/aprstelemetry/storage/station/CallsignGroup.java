package org.aprstelemetry.storage.station;

import java.util.List;
import org.aprstelemetry.model.TimeRange;

/** A station together with other callsigns that the same balloon or vehicle used, read as one history. */
public record CallsignGroup(List<Station> stations) {

    /** The limit is small, because a flight carries only a tracker and a spare or two. */
    public static final int MAX_SIZE = 8;

    public static CallsignGroup of(Station station) {
        return new CallsignGroup(List.of(station));
    }

    /** The station that the request named in its path. */
    public Station first() {
        return stations.get(0);
    }

    public List<String> keys() {
        return stations.stream().map(Station::key).toList();
    }

    public TimeRange lifetime() {
        return stations.stream().map(Station::lifetime).reduce(TimeRange::span).orElseThrow();
    }
}

package org.aprstelemetry.storage.station;

import java.util.List;
import org.aprstelemetry.model.TimeRange;

/** A station together with the other callsigns that the same payload used. */
public record CallsignGroup(List<Station> stations) {

    /** A flight has a tracker and a spare or two. */
    public static final int MOST = 8;

    public static CallsignGroup of(Station station) {
        return new CallsignGroup(List.of(station));
    }

    /** The one that was asked for by name. */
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

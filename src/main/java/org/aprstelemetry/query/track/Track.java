package org.aprstelemetry.query.track;

import java.util.ArrayList;
import java.util.List;
import org.aprstelemetry.model.map.OwnerPlaces;

/**
 * A station's positions in transmit order.
 *
 * @param total how many points there were before the track was simplified
 */
record Track(String station, List<TrackPoint> points, long total) {

    /** The points of each thing that bears the name. That is one list, unless several owners keep objects far apart. */
    List<List<TrackPoint>> places() {
        OwnerPlaces owners = new OwnerPlaces();
        List<List<TrackPoint>> places = new ArrayList<>();
        for (TrackPoint point : points) {
            int place =
                    owners.add(point.owner(), point.micros(), point.latitude(), point.longitude(), point.altitudeM());
            if (place == places.size()) {
                places.add(new ArrayList<>());
            }
            places.get(place).add(point);
        }
        return places;
    }
}

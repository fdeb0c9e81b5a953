package org.aprstelemetry.tracks;

import java.util.ArrayList;
import java.util.List;
import org.aprstelemetry.platform.web.TimeRange;
import org.aprstelemetry.stations.Payload;
import org.aprstelemetry.transmissions.Fixes;
import org.aprstelemetry.transmissions.TrackPoint;
import org.springframework.stereotype.Service;

/** Reads tracks. */
@Service
final class Tracks {
    /** The most points in an answer. Twice as many are held while a longer track is read. */
    static final int MOST_POINTS = 50_000;

    private final Fixes fixes;

    Tracks(Fixes fixes) {
        this.fixes = fixes;
    }

    Track read(Payload payload, TimeRange range, int most) {
        Gathering track = new Gathering();
        fixes.forEach(payload, range, track::add);
        return new Track(payload.first().name(), Thinning.to(most, track.points), track.total);
    }

    private static final class Gathering {
        private List<TrackPoint> points = new ArrayList<>();
        private long total;

        void add(TrackPoint point) {
            total++;
            points.add(point);
            points = points.size() < 2 * MOST_POINTS ? points : Thinning.to(MOST_POINTS, points);
        }
    }
}

package org.aprstelemetry.query.track;

import java.util.ArrayList;
import java.util.List;
import org.aprstelemetry.model.Micros;

/**
 * A station's way in transmit order.
 *
 * @param total how many points there were before thinning
 */
record Track(String station, List<TrackPoint> points, long total) {

    /** The points in runs that do not cross the antimeridian. Each crossing ends one run and starts the next. */
    List<List<TrackPoint>> parts() {
        List<List<TrackPoint>> parts = new ArrayList<>();
        List<TrackPoint> part = new ArrayList<>();
        for (TrackPoint point : points) {
            TrackPoint before = part.isEmpty() ? point : part.get(part.size() - 1);
            if (Math.abs(point.longitude() - before.longitude()) > 180) {
                double edge = Math.copySign(180, before.longitude());
                part.add(crossing(before, point, edge));
                parts.add(part);
                part = new ArrayList<>(List.of(crossing(before, point, -edge)));
            }
            part.add(point);
        }
        if (!part.isEmpty()) {
            parts.add(part);
        }
        return parts;
    }

    private static TrackPoint crossing(TrackPoint from, TrackPoint to, double longitude) {
        double across = Math.abs(from.eastTo(to));
        double share = across == 0 ? 0 : (180 - Math.abs(from.longitude())) / across;
        long seconds = (long) (share * (to.micros() - from.micros())) / Micros.SECOND;
        return new TrackPoint(
                from.micros() + seconds * Micros.SECOND,
                Math.rint(1e6 * (from.latitude() + share * (to.latitude() - from.latitude()))) / 1e6,
                longitude,
                Math.rint(from.altitudeM() + share * (to.altitudeM() - from.altitudeM())));
    }
}

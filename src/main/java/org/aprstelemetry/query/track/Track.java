package org.aprstelemetry.query.track;

import java.util.ArrayList;
import java.util.List;
import org.aprstelemetry.model.Micros;

/**
 * A station's positions in transmit order.
 *
 * @param total how many points there were before the track was simplified
 */
record Track(String station, List<TrackPoint> points, long total) {

    /** Splits the track at the antimeridian. An interpolated point there ends one part and starts the next. */
    List<List<TrackPoint>> parts() {
        List<List<TrackPoint>> parts = new ArrayList<>();
        List<TrackPoint> part = new ArrayList<>();
        for (TrackPoint point : points) {
            TrackPoint previous = part.isEmpty() ? point : part.get(part.size() - 1);
            if (Math.abs(point.longitude() - previous.longitude()) > 180) {
                double edge = Math.copySign(180, previous.longitude());
                part.add(crossing(previous, point, edge));
                parts.add(part);
                part = new ArrayList<>(List.of(crossing(previous, point, -edge)));
            }
            part.add(point);
        }
        if (!part.isEmpty()) {
            parts.add(part);
        }
        return parts;
    }

    private static TrackPoint crossing(TrackPoint from, TrackPoint to, double longitude) {
        double degreesApart = Math.abs(from.degreesEastTo(to));
        double fraction = degreesApart == 0 ? 0 : (180 - Math.abs(from.longitude())) / degreesApart;
        long seconds = (long) (fraction * (to.micros() - from.micros())) / Micros.SECOND;
        return new TrackPoint(
                from.micros() + seconds * Micros.SECOND,
                Math.rint(1e6 * (from.latitude() + fraction * (to.latitude() - from.latitude()))) / 1e6,
                longitude,
                Math.rint(from.altitudeM() + fraction * (to.altitudeM() - from.altitudeM())));
    }
}

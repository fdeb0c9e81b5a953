package org.aprstelemetry.query.track;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.aprstelemetry.model.Micros;

/** Lines as GeoJSON has them: cut at the antimeridian, and a MultiLineString if there are several. */
public final class TrackLines {

    private final List<List<TrackPoint>> lines;

    /** GeoJSON has no line of one point, so such a point is given twice. */
    public TrackLines(List<List<TrackPoint>> uncut) {
        this.lines = uncut.stream()
                .flatMap(line -> split(line.size() == 1 ? List.of(line.get(0), line.get(0)) : line).stream())
                .toList();
    }

    public String type() {
        return lines.size() == 1 ? "LineString" : "MultiLineString";
    }

    public List<?> coordinates() {
        return each(TrackPoint::coordinates);
    }

    public List<?> times() {
        return each(TrackPoint::time);
    }

    private <T> List<?> each(Function<TrackPoint, T> value) {
        List<List<T>> values =
                lines.stream().map(line -> line.stream().map(value).toList()).toList();
        return values.size() == 1 ? values.get(0) : values;
    }

    /** Splits a line at the antimeridian. An interpolated point there ends one part and starts the next. */
    private static List<List<TrackPoint>> split(List<TrackPoint> points) {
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

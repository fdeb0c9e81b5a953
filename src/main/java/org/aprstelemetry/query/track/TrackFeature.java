package org.aprstelemetry.query.track;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A track as an RFC 7946 Feature.
 *
 * @param type always Feature
 * @param geometry a LineString, or a MultiLineString if cut at the antimeridian; a Point for one point; null for none
 * @param properties the station and the times
 */
record TrackFeature(
        String type,
        @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable TrackGeometry geometry,
        TrackProperties properties) {
    /**
     * The positions of a track.
     *
     * @param type Point, LineString or MultiLineString
     * @param coordinates longitude, latitude and, if it was reported, altitude in metres
     */
    record TrackGeometry(String type, Object coordinates) {}

    /**
     * The properties of a track.
     *
     * @param station the station's name
     * @param totalPoints how many points the track has before it is simplified
     * @param times the time of each point; for a MultiLineString, a list for each line
     */
    record TrackProperties(String station, long totalPoints, List<?> times) {}

    static TrackFeature of(Track track) {
        List<List<TrackPoint>> parts = track.parts();
        List<List<double[]>> lines = mapPoints(parts, TrackFeature::coordinates);
        List<List<Instant>> times = mapPoints(parts, TrackPoint::time);
        TrackGeometry geometry = switch (track.points().size()) {
            case 0 -> null;
            case 1 -> new TrackGeometry("Point", lines.get(0).get(0));
            default ->
                lines.size() == 1
                        ? new TrackGeometry("LineString", lines.get(0))
                        : new TrackGeometry("MultiLineString", lines);
        };
        return new TrackFeature(
                "Feature",
                geometry,
                new TrackProperties(track.station(), track.total(), times.size() == 1 ? times.get(0) : times));
    }

    private static <T> List<List<T>> mapPoints(List<List<TrackPoint>> parts, Function<TrackPoint, T> value) {
        return parts.stream().map(part -> part.stream().map(value).toList()).toList();
    }

    private static double[] coordinates(TrackPoint point) {
        return point.hasAltitude()
                ? new double[] {point.longitude(), point.latitude(), point.altitudeM()}
                : new double[] {point.longitude(), point.latitude()};
    }
}

package org.aprstelemetry.query.track;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A track as an RFC 7946 Feature.
 *
 * @param type always Feature
 * @param geometry a LineString, or a MultiLineString if cut at the antimeridian or between objects of one name; a Point for one point; null for none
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
        List<TrackPoint> points = track.points();
        TrackLines lines = new TrackLines(track.places());
        TrackGeometry geometry = switch (points.size()) {
            case 0 -> null;
            case 1 -> new TrackGeometry("Point", points.get(0).coordinates());
            default -> new TrackGeometry(lines.type(), lines.coordinates());
        };
        List<?> times = points.size() == 1 ? List.of(points.get(0).time()) : lines.times();
        return new TrackFeature("Feature", geometry, new TrackProperties(track.station(), track.total(), times));
    }
}

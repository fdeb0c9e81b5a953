package org.aprstelemetry.query.station;

import java.util.List;
import java.util.stream.Stream;
import org.aprstelemetry.codec.Position;
import org.jspecify.annotations.Nullable;

/**
 * Stations as an RFC 7946 FeatureCollection.
 *
 * @param type always FeatureCollection
 * @param features a point for each station
 * @param next the cursor of the next page, when there is one
 */
record StationFeatures(
        String type,
        List<StationFeature> features,
        @Nullable String next) {
    /**
     * One station.
     *
     * @param type always Feature
     * @param id its name
     * @param geometry where it is
     * @param properties its latest state
     */
    record StationFeature(String type, String id, Point geometry, StationSummary properties) {}

    /**
     * A GeoJSON point.
     *
     * @param type always Point
     * @param coordinates longitude, latitude and, if it was reported, altitude in metres
     */
    record Point(String type, List<Double> coordinates) {
        static Point at(Position position) {
            Double altitude = position.altitudeM();
            return new Point(
                    "Point",
                    altitude == null
                            ? List.of(position.longitude(), position.latitude())
                            : List.of(position.longitude(), position.latitude(), altitude));
        }
    }

    static StationFeatures of(List<StationSummary> stations, @Nullable String next) {
        List<StationFeature> features = stations.stream()
                .flatMap(station -> Stream.ofNullable(station.position())
                        .map(position -> new StationFeature("Feature", station.station(), Point.at(position), station)))
                .toList();
        return new StationFeatures("FeatureCollection", features, next);
    }
}

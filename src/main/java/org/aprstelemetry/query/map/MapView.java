package org.aprstelemetry.query.map;

import java.time.Instant;
import java.util.List;
import org.aprstelemetry.model.BoundingBox;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.map.MapPosition;
import org.aprstelemetry.model.map.Marker;
import org.aprstelemetry.model.map.MarkerClusters;
import org.aprstelemetry.model.map.Sighting;
import org.aprstelemetry.model.symbol.SymbolKind;
import org.aprstelemetry.model.symbol.SymbolTable;
import org.aprstelemetry.query.track.TrackLines;
import org.jspecify.annotations.Nullable;

/**
 * All that a map shows, as an RFC 7946 FeatureCollection.
 *
 * @param type always FeatureCollection
 * @param features the tails, then the clusters, then the stations by name
 */
record MapView(String type, List<MapFeature> features) {

    MapView(List<MapFeature> features) {
        this("FeatureCollection", features);
    }

    /**
     * A station, a tail or a cluster.
     *
     * @param type always Feature
     * @param geometry where it is
     * @param properties what it is
     */
    record MapFeature(String type, MapGeometry geometry, MapFeatureProperties properties) {

        static MapFeature station(String name, Marker marker) {
            MapPosition at = marker.position();
            return new MapFeature(
                    "Feature",
                    MapGeometry.point(at.latitude(), at.longitude()),
                    new MapFeatureProperties(
                            "station",
                            name,
                            Micros.toInstant(Sighting.wholeSecond(marker.time())),
                            Micros.toInstant(Sighting.wholeSecond(marker.lastHeard())),
                            at.symbol(),
                            SymbolTable.kindOf(at.symbol()),
                            at.courseDeg(),
                            at.speedKmh(),
                            at.altitudeM(),
                            marker.owner(),
                            null,
                            null,
                            null));
        }

        static MapFeature tail(String name, TrackLines lines) {
            return new MapFeature(
                    "Feature",
                    new MapGeometry(lines.type(), lines.coordinates()),
                    MapFeatureProperties.of("tail", name, lines.times(), null, null));
        }

        static MapFeature cluster(MarkerClusters.Cluster cluster) {
            BoundingBox box = cluster.box();
            return new MapFeature(
                    "Feature",
                    MapGeometry.point(cluster.latitude(), cluster.longitude()),
                    MapFeatureProperties.of(
                            "cluster",
                            null,
                            null,
                            cluster.count(),
                            List.of(box.west(), box.south(), box.east(), box.north())));
        }
    }

    /**
     * The place of a feature.
     *
     * @param type Point for a station or a cluster; LineString for a tail, or MultiLineString if it is cut
     * @param coordinates longitude and latitude
     */
    record MapGeometry(String type, Object coordinates) {

        static MapGeometry point(double latitude, double longitude) {
            return new MapGeometry("Point", new double[] {longitude, latitude});
        }
    }

    /**
     * The properties of a feature. Times are in whole seconds.
     *
     * @param type station, tail or cluster
     * @param station the name of the station, or of the station whose tail it is
     * @param time when the station sent its position; an unchanged beacon updates this only every few hours
     * @param lastHeard when the station was last heard, up to the moment that is shown
     * @param symbol the table or overlay character, then the code
     * @param kind the kind of that symbol
     * @param courseDeg degrees clockwise from north
     * @param speedKmh speed over ground in km/h
     * @param altitudeM metres above sea level
     * @param owner the sender of an object or item
     * @param times the time of each point of a tail; for a MultiLineString, a list for each line
     * @param count how many stations a cluster has
     * @param bbox west, south, east and north of a cluster's stations
     */
    record MapFeatureProperties(
            String type,
            @Nullable String station,
            @Nullable Instant time,
            @Nullable Instant lastHeard,
            @Nullable String symbol,
            @Nullable SymbolKind kind,
            @Nullable Integer courseDeg,
            @Nullable Double speedKmh,
            @Nullable Double altitudeM,
            @Nullable String owner,
            @Nullable List<?> times,
            @Nullable Integer count,
            @Nullable List<Double> bbox) {

        private static MapFeatureProperties of(
                String type,
                @Nullable String station,
                @Nullable List<?> times,
                @Nullable Integer count,
                @Nullable List<Double> bbox) {
            return new MapFeatureProperties(
                    type, station, null, null, null, null, null, null, null, null, times, count, bbox);
        }
    }
}

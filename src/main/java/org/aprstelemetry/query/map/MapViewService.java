package org.aprstelemetry.query.map;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.map.Marker;
import org.aprstelemetry.model.map.MarkerClusters;
import org.aprstelemetry.model.map.Sighting;
import org.aprstelemetry.model.map.StationPlaces;
import org.aprstelemetry.model.symbol.SymbolTable;
import org.aprstelemetry.query.map.MapView.MapFeature;
import org.aprstelemetry.storage.presence.PresenceService;
import org.aprstelemetry.storage.station.StationService;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Isolation;
import org.springframework.transaction.annotation.Transactional;

/** Puts a view together. It reads one state of the database, so that each tail ends at its marker. */
@Service
class MapViewService {

    /** The points that the markers share for their tails. Most markers never move, and leave theirs unused. */
    private static final int TAIL_POINTS = 40_000;

    private static final int MIN_POINTS_OF_A_TAIL = 10;
    private static final int MAX_POINTS_OF_A_TAIL = 1000;

    private final MarkerService markers;
    private final PresenceService presence;
    private final StationService stations;

    MapViewService(MarkerService markers, PresenceService presence, StationService stations) {
        this.markers = markers;
        this.presence = presence;
        this.stations = stations;
    }

    @Transactional(readOnly = true, isolation = Isolation.REPEATABLE_READ)
    MapView read(MapQuery query) {
        MarkerClusters<Supplier<Marker>> found = markers.find(query);
        Map<String, List<Marker>> byKey = found.markers().stream()
                .map(Supplier::get)
                .sorted(comparing(marker -> marker.position().longitude()))
                .collect(groupingBy(Marker::key, TreeMap::new, toList()));
        UnaryOperator<String> names = stations.names(byKey.keySet());

        List<MapFeature> features = new ArrayList<>();
        if (query.window() != null && !byKey.isEmpty()) {
            features.addAll(tails(byKey, query.window(), names));
        }
        found.clusters().forEach(cluster -> features.add(MapFeature.cluster(cluster)));
        byKey.forEach(
                (key, ofName) -> ofName.forEach(marker -> features.add(MapFeature.station(names.apply(key), marker))));
        return new MapView(features);
    }

    private List<MapFeature> tails(Map<String, List<Marker>> byKey, TimeRange window, UnaryOperator<String> names) {
        int maxPoints = Math.max(MIN_POINTS_OF_A_TAIL, Math.min(MAX_POINTS_OF_A_TAIL, TAIL_POINTS / byKey.size()));
        List<MapFeature> tails = new ArrayList<>();
        presence.movements(byKey.keySet(), window, (key, sightings) -> {
            for (StationPlaces.Place place : StationPlaces.after(sightings)) {
                List<Sighting> fixes = place.fixes().stream()
                        .filter(fix -> window.contains(fix.time()))
                        .toList();
                requireNonNull(byKey.get(key)).stream()
                        .filter(marker ->
                                marker.position().isAt(place.marker(key).position()))
                        .findAny()
                        .flatMap(marker -> Tail.of(
                                fixes, SymbolTable.kindOf(marker.position().symbol()), maxPoints))
                        .ifPresent(lines -> tails.add(MapFeature.tail(names.apply(key), lines)));
            }
        });
        return tails;
    }
}

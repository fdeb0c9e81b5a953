package org.aprstelemetry.query.map;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.aprstelemetry.model.EarthGeometry;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.map.MapPosition;
import org.aprstelemetry.model.map.Marker;
import org.aprstelemetry.model.map.MarkerClusters;
import org.aprstelemetry.model.map.OwnerPlaces;
import org.aprstelemetry.model.map.Sighting;
import org.aprstelemetry.model.map.StationPlaces;
import org.aprstelemetry.storage.presence.PresenceService;
import org.aprstelemetry.storage.station.LatestPacket;
import org.aprstelemetry.storage.station.PlacedStation;
import org.aprstelemetry.storage.station.StationQuery;
import org.aprstelemetry.storage.station.StationService;
import org.springframework.stereotype.Service;

/**
 * Finds the markers of a view. The present comes from the stations' latest states, which outlive their history, and the
 * past from their presence. A marker is made only once it is known to stand alone, since that may mean decoding a packet.
 */
@Service
final class MarkerService {

    /** Without a window, an object's other owners are looked for in so long a time before the name was last heard. */
    private static final long OTHER_OWNERS_WITHIN = 6 * Micros.HOUR;

    private final StationService stations;
    private final PresenceService presence;

    MarkerService(StationService stations, PresenceService presence) {
        this.stations = stations;
        this.presence = presence;
    }

    MarkerClusters<Supplier<Marker>> find(MapQuery query) {
        MarkerClusters<Supplier<Marker>> markers = new MarkerClusters<>(query.limit(), query.zoom());
        TimeRange window = query.window();
        StationQuery anywhere = new StationQuery(
                query.filter().namesOnly(), null, window == null ? null : window.from(), null, query.hasReadings());
        Map<String, PlacedStation> shared =
                stations.inSeveralPlaces(anywhere).stream().collect(toMap(PlacedStation::key, station -> station));

        if (window != null && query.past()) {
            Set<String> keys =
                    query.filter().names().isEmpty() && query.hasReadings() == null ? null : stations.keys(anywhere);
            presence.last(window, query.box(), keys, (key, sightings) -> {
                if (!shared.containsKey(key)) {
                    addPlaces(key, sightings, query, marker -> true, markers);
                }
            });
        } else {
            StationQuery here =
                    new StationQuery(query.filter(), null, anywhere.heardSince(), null, query.hasReadings());
            stations.forEachPlaced(here, station -> {
                // The latest state of a shared name does not tell which of its senders was heard within a window.
                if (window == null || !shared.containsKey(station.key())) {
                    LatestPacket at = station.position();
                    markers.add(requireNonNull(at.latitude()), requireNonNull(at.longitude()), () -> latest(station));
                }
            });
        }

        Map<String, TimeRange> ranges = shared.values().stream()
                .collect(toMap(
                        PlacedStation::key,
                        station -> window == null
                                ? new TimeRange(station.lastHeard() - OTHER_OWNERS_WITHIN, station.lastHeard())
                                : window));
        presence.all(
                ranges,
                query.box(),
                (key, sightings) -> addPlaces(
                        key,
                        sightings,
                        query,
                        marker -> window != null || isElsewhere(marker, requireNonNull(shared.get(key))),
                        markers));
        return markers;
    }

    private static void addPlaces(
            String key,
            List<Sighting> sightings,
            MapQuery query,
            Predicate<Marker> isWanted,
            MarkerClusters<Supplier<Marker>> markers) {
        for (StationPlaces.Place place : StationPlaces.after(sightings)) {
            Marker marker = place.marker(key);
            MapPosition at = marker.position();
            if ((query.window() == null || query.window().contains(marker.lastHeard()))
                    && query.filter().matches(key, at.symbol(), at.latitude(), at.longitude())
                    && isWanted.test(marker)) {
                markers.add(at.latitude(), at.longitude(), () -> marker);
            }
        }
    }

    /** Whether the marker is another than the one that the station's latest state has given, if that gave one. */
    private static boolean isElsewhere(Marker marker, PlacedStation station) {
        LatestPacket latest = station.position();
        return station.killed()
                || EarthGeometry.metres(
                                marker.position().latitude(),
                                marker.position().longitude(),
                                requireNonNull(latest.latitude()),
                                requireNonNull(latest.longitude()))
                        > OwnerPlaces.SAME_PLACE_M;
    }

    private static Marker latest(PlacedStation station) {
        Sighting last = station.position().sighting();
        return new Marker(
                station.key(), requireNonNull(last.position()), last.time(), station.lastHeard(), last.owner());
    }
}

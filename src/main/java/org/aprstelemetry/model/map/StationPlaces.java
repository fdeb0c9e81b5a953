package org.aprstelemetry.model.map;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Follows one name's sightings, to find where it stands after them. Most names have one place; see {@link OwnerPlaces}. */
public final class StationPlaces {

    private final OwnerPlaces owners = new OwnerPlaces();
    private final List<Place> places = new ArrayList<>();

    /** The owners whose last transmission was a kill. A late copy of what they sent before revives nothing. */
    private final Set<@Nullable String> killers = new HashSet<>();

    private @Nullable Place latest;

    /** One thing that bears the name. */
    public static final class Place {
        private final List<Sighting> fixes = new ArrayList<>();
        private Sighting last;
        private long lastHeard;
        private boolean killed;

        private Place(Sighting first) {
            this.last = first;
            this.lastHeard = first.time();
        }

        public Marker marker(String key) {
            return new Marker(key, requireNonNull(last.position()), last.time(), lastHeard, last.owner());
        }

        /** Its transmitted positions, in order. */
        public List<Sighting> fixes() {
            return fixes;
        }
    }

    private StationPlaces() {}

    /** The places that are alive after these sightings, which are in the order of time. */
    public static List<Place> after(List<Sighting> sightings) {
        StationPlaces all = new StationPlaces();
        sightings.forEach(all::add);
        return IntStream.range(0, all.places.size())
                .filter(number -> !all.places.get(number).killed && all.owners.isKept(number))
                .mapToObj(all.places::get)
                .toList();
    }

    /** Whether these sightings are of more than one thing. */
    public static boolean areSeveral(List<Sighting> sightings) {
        String firstOwner = sightings.get(0).owner();
        if (sightings.stream().allMatch(each -> Objects.equals(each.owner(), firstOwner))) {
            return false;
        }
        StationPlaces all = new StationPlaces();
        sightings.forEach(all::add);
        return all.places.size() > 1;
    }

    private void add(Sighting sighting) {
        Place place = switch (sighting.type()) {
            case FIX -> fix(sighting);
            case KILL -> kill(sighting);
            case HEARD -> heard(sighting);
            case HEARD_KILL -> {
                heardKill(sighting);
                yield null;
            }
        };
        if (place != null) {
            place.lastHeard = Math.max(place.lastHeard, sighting.time());
        }
    }

    private Place fix(Sighting sighting) {
        Place place = locate(sighting);
        killers.remove(sighting.owner());
        place.fixes.add(sighting);
        place.last = sighting;
        place.killed = false;
        latest = place;
        return place;
    }

    private @Nullable Place kill(Sighting sighting) {
        Place place = ownOrLatest(sighting);
        killers.add(sighting.owner());
        if (place != null) {
            place.killed = true;
        }
        return place;
    }

    private @Nullable Place heard(Sighting sighting) {
        if (sighting.position() == null || killers.contains(sighting.owner())) {
            return ownOrLatest(sighting);
        }
        int known = owners.placeOf(sighting.owner());
        Place place = known < 0 ? locate(sighting) : places.get(known);
        place.killed = false;
        return place;
    }

    /** Only a transmission kills. This finds out which place its sender means, and that may be one that is long gone. */
    private void heardKill(Sighting sighting) {
        if (sighting.position() != null && owners.placeOf(sighting.owner()) < 0) {
            int known = places.size();
            Place place = locate(sighting);
            place.killed |= places.size() > known;
        }
    }

    private @Nullable Place ownOrLatest(Sighting sighting) {
        int own = owners.placeOf(sighting.owner());
        return own < 0 ? latest : places.get(own);
    }

    private Place locate(Sighting sighting) {
        MapPosition at = requireNonNull(sighting.position());
        int number = owners.add(
                sighting.owner(),
                sighting.time(),
                at.latitude(),
                at.longitude(),
                requireNonNullElse(at.altitudeM(), Double.NaN));
        if (number == places.size()) {
            places.add(new Place(sighting));
        }
        return places.get(number);
    }
}

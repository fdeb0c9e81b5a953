package org.aprstelemetry.query.track;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.Optional;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.flight.Flight;
import org.aprstelemetry.model.flight.FlightMilestone;
import org.aprstelemetry.storage.station.Station;

/** A waypoint of a GPX file, or a placemark of a KML file. */
record NamedPoint(String name, TrackPoint at) {
    static NamedPoint of(FlightMilestone milestone) {
        Flight.Waypoint at = milestone.at();
        return new NamedPoint(
                milestone.kind().toString(),
                new TrackPoint(Micros.of(at.time()), at.latitude(), at.longitude(), at.altitudeM()));
    }

    /**
     * Where the station stands, if its track is no line, since a viewer would then show nothing. A fixed station may have
     * no fix in a range at all, and is then at its latest position.
     */
    static Optional<NamedPoint> unlessMoving(Track track, Station station) {
        if (track.points().isEmpty()) {
            Instant time = requireNonNullElse(station.positionTime(), station.lastHeard());
            return station.position()
                    .map(fix -> new TrackPoint(
                            Micros.of(time),
                            fix.latitude(),
                            fix.longitude(),
                            requireNonNullElse(fix.altitudeM(), Double.NaN)))
                    .map(at -> new NamedPoint(station.name(), at));
        }
        TrackPoint last = track.points().get(track.points().size() - 1);
        boolean hasMoved = track.points().stream()
                .anyMatch(point -> point.latitude() != last.latitude() || point.longitude() != last.longitude());
        return hasMoved ? Optional.empty() : Optional.of(new NamedPoint(track.station(), last));
    }
}

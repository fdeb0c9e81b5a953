package org.aprstelemetry.notification.stream;

import java.time.Instant;
import org.aprstelemetry.model.flight.Flight;
import org.aprstelemetry.query.flight.FlightService;

/**
 * The data of a launch, burst or landing event. The same JSON is sent between instances.
 *
 * @param event launch, burst or landing
 * @param station the station's name
 * @param time when it happened
 * @param latitude degrees north
 * @param longitude degrees east
 * @param altitudeM metres above sea level
 * @param flight the current state of the flight
 */
record FlightEvent(
        String event,
        String station,
        Instant time,
        double latitude,
        double longitude,
        double altitudeM,
        Flight flight) {

    static FlightEvent of(FlightService.NewMilestone found) {
        Flight.Waypoint at = found.milestone().at();
        return new FlightEvent(
                found.milestone().kind().toString(),
                found.station().name(),
                at.time(),
                at.latitude(),
                at.longitude(),
                at.altitudeM(),
                found.flight());
    }

    /** Whether a notification line is a flight event. Those are JSON, whereas a packet's line starts with a number. */
    static boolean isFlightLine(String line) {
        return line.startsWith("{");
    }
}

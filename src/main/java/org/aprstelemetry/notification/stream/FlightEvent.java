package org.aprstelemetry.notification.stream;

import java.time.Instant;
import org.aprstelemetry.model.flight.Flight;
import org.aprstelemetry.query.flight.FlightService;

/**
 * A launch, burst or landing, as it travels between instances and as the data of the event of that name.
 *
 * @param event launch, burst or landing
 * @param station whose it is
 * @param time when it happened
 * @param latitude degrees north
 * @param longitude degrees east
 * @param altitudeM metres above sea level
 * @param flight the flight as it stands now
 */
record FlightEvent(
        String event,
        String station,
        Instant time,
        double latitude,
        double longitude,
        double altitudeM,
        Flight flight) {

    static FlightEvent of(FlightService.Passed passed) {
        Flight.Waypoint at = passed.milestone().at();
        return new FlightEvent(
                passed.milestone().kind().toString(),
                passed.station().name(),
                at.time(),
                at.latitude(),
                at.longitude(),
                at.altitudeM(),
                passed.flight());
    }

    /** It travels as JSON, and the line of a packet starts with a number. */
    static boolean isIn(String line) {
        return line.startsWith("{");
    }
}

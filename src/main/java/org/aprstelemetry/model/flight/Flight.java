package org.aprstelemetry.model.flight;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.aprstelemetry.model.EnumSpelling;
import org.jspecify.annotations.Nullable;

/**
 * One balloon flight, as far as it has been heard.
 *
 * @param phase what the balloon was doing when it was last heard
 * @param launch the last fix on the ground, or else the first fix that was heard
 * @param burst the highest fix before the descent
 * @param landing the first fix at rest
 * @param latest the last fix, which for a landed flight is the landing
 * @param ascentMs the mean ascent rate in m/s, if the ascent was heard
 * @param descentMs the descent rate in m/s, converted to sea level
 * @param distanceKm the great-circle distance from the launch to the last fix
 * @param predictedLanding the predicted landing, given only during the descent
 */
public record Flight(
        Phase phase,
        Waypoint launch,
        @Nullable Waypoint burst,
        @Nullable Waypoint landing,
        Waypoint latest,
        @Nullable Double ascentMs,
        @Nullable Double descentMs,
        double distanceKm,
        @Nullable Prediction predictedLanding) {

    /** The parts of a flight. */
    public enum Phase {
        ASCENT,
        FLOAT,
        DESCENT,
        LANDED;

        @Override
        public String toString() {
            return EnumSpelling.of(this);
        }
    }

    /**
     * A fix of a flight.
     *
     * @param time when it was sent
     * @param latitude degrees north
     * @param longitude degrees east
     * @param altitudeM metres above sea level
     */
    public record Waypoint(Instant time, double latitude, double longitude, double altitudeM) {

        static Waypoint of(Fix fix) {
            return new Waypoint(fix.time(), fix.latitude(), fix.longitude(), fix.altitudeM());
        }
    }

    /**
     * The predicted place and time of the landing.
     *
     * @param time when the payload is expected to reach the ground
     * @param latitude degrees north
     * @param longitude degrees east
     * @param radiusKm how far from this position the landing may be
     * @param groundM the elevation of the ground that was assumed
     */
    public record Prediction(Instant time, double latitude, double longitude, double radiusKm, double groundM) {}

    /** The milestones that the flight has reached so far, in the order launch, burst, landing. */
    public List<FlightMilestone> milestones() {
        List<FlightMilestone> passed =
                new ArrayList<>(List.of(new FlightMilestone(FlightMilestone.Kind.LAUNCH, launch)));
        if (burst != null) {
            passed.add(new FlightMilestone(FlightMilestone.Kind.BURST, burst));
        }
        if (landing != null) {
            passed.add(new FlightMilestone(FlightMilestone.Kind.LANDING, landing));
        }
        return passed;
    }
}

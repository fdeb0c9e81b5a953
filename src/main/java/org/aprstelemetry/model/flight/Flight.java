package org.aprstelemetry.model.flight;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.aprstelemetry.model.EnumSpelling;
import org.jspecify.annotations.Nullable;

/**
 * One flight, as far as it has been heard.
 *
 * @param phase what it was doing when it was last heard
 * @param launch the last fix on the ground, or else the first that was heard
 * @param burst the highest fix before the fall
 * @param landing the first fix at rest
 * @param latest its last fix, which for a landed flight is the landing
 * @param ascentMs the mean rate of the ascent, where that was heard
 * @param descentMs the rate of the descent at sea level
 * @param distanceKm from the launch to the last fix, along the great circle
 * @param predictedLanding during the descent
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
     * Where and when it will come down.
     *
     * @param time when it reaches the ground
     * @param latitude degrees north
     * @param longitude degrees east
     * @param radiusKm how far off it may be
     */
    public record Prediction(Instant time, double latitude, double longitude, double radiusKm) {}

    /** Those of launch, burst and landing that have happened, in that order. */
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

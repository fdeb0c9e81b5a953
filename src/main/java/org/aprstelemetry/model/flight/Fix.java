package org.aprstelemetry.model.flight;

import java.time.Instant;
import org.aprstelemetry.model.EarthGeometry;

/**
 * A station's position and altitude at one time.
 * @param standing whether the station reported that it was not moving
 * @param afterSkip whether similar fixes before this one were skipped on reading, so the gap is not a radio silence
 */
public record Fix(
        Instant time, double latitude, double longitude, double altitudeM, boolean standing, boolean afterSkip) {

    public Fix(Instant time, double latitude, double longitude, double altitudeM) {
        this(time, latitude, longitude, altitudeM, false, false);
    }

    Fix afterSkipping() {
        return new Fix(time, latitude, longitude, altitudeM, standing, true);
    }

    double secondsTo(Fix later) {
        return later.time.getEpochSecond() - time.getEpochSecond() + (later.time.getNano() - time.getNano()) / 1e9;
    }

    /** The climb rate in m/s; negative in a descent. */
    double riseTo(Fix later) {
        return (later.altitudeM - altitudeM) / secondsTo(later);
    }

    double metresTo(Fix other) {
        return EarthGeometry.metres(latitude, longitude, other.latitude, other.longitude);
    }

    double metresNorthTo(Fix other) {
        return (other.latitude - latitude) * EarthGeometry.METRES_PER_DEGREE;
    }

    double metresEastTo(Fix other) {
        return Math.IEEEremainder(other.longitude - longitude, 360) * EarthGeometry.metresPerDegreeEast(latitude);
    }

    double latitudeAfter(double metresNorth) {
        return Math.max(-90, Math.min(90, latitude + metresNorth / EarthGeometry.METRES_PER_DEGREE));
    }

    double longitudeAfter(double metresEast) {
        return Math.IEEEremainder(longitude + metresEast / EarthGeometry.metresPerDegreeEast(latitude), 360);
    }
}

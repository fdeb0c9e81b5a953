package org.aprstelemetry.model.flight;

import java.time.Instant;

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
}

package org.aprstelemetry.model.flight;

import java.time.Instant;

/**
 * Where a station was, and how high.
 *
 * @param afterSkip whether the fixes before it were passed over as more of the same, so that the gap is no silence
 */
public record Fix(Instant time, double latitude, double longitude, double altitudeM, boolean afterSkip) {

    public Fix(Instant time, double latitude, double longitude, double altitudeM) {
        this(time, latitude, longitude, altitudeM, false);
    }

    double secondsTo(Fix later) {
        return later.time.getEpochSecond() - time.getEpochSecond() + (later.time.getNano() - time.getNano()) / 1e9;
    }

    /** Metres a second; negative in a fall. */
    double riseTo(Fix later) {
        return (later.altitudeM - altitudeM) / secondsTo(later);
    }

    double metresTo(Fix other) {
        return EarthGeometry.metres(latitude, longitude, other.latitude, other.longitude);
    }
}

package org.aprstelemetry.query.track;

import java.time.Instant;
import org.aprstelemetry.model.Micros;

/**
 * A place where a station was.
 *
 * @param micros when it was there, since 1970
 * @param altitudeM NaN when it was not sent
 */
record TrackPoint(long micros, double latitude, double longitude, double altitudeM) {
    Instant time() {
        return Micros.toInstant(micros);
    }

    boolean hasAltitude() {
        return !Double.isNaN(altitudeM);
    }

    /** Degrees east to the other point, the short way round. */
    double eastTo(TrackPoint other) {
        double east = other.longitude - longitude;
        return east > 180 ? east - 360 : east < -180 ? east + 360 : east;
    }
}

package org.aprstelemetry.query.track;

import java.time.Instant;
import org.aprstelemetry.model.Micros;

/**
 * One position on a station's track.
 *
 * @param micros the transmit time, in microseconds since 1970
 * @param altitudeM NaN when it was not sent
 */
record TrackPoint(long micros, double latitude, double longitude, double altitudeM) {
    Instant time() {
        return Micros.toInstant(micros);
    }

    boolean hasAltitude() {
        return !Double.isNaN(altitudeM);
    }

    /** Negative if the other point is to the west. It is measured the short way round the globe. */
    double degreesEastTo(TrackPoint other) {
        double east = other.longitude - longitude;
        return east > 180 ? east - 360 : east < -180 ? east + 360 : east;
    }
}

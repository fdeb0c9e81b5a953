package org.aprstelemetry.transmissions;

import java.time.Instant;
import org.aprstelemetry.platform.database.Micros;

/**
 * A place where a station was.
 *
 * @param micros when it was there, since 1970
 * @param altitudeM NaN when it was not sent
 */
public record TrackPoint(long micros, double latitude, double longitude, double altitudeM) {
    public Instant time() {
        return Micros.toInstant(micros);
    }

    public boolean hasAltitude() {
        return !Double.isNaN(altitudeM);
    }

    /** Degrees east to the other point, the short way round. */
    public double eastTo(TrackPoint other) {
        double east = other.longitude - longitude;
        return east > 180 ? east - 360 : east < -180 ? east + 360 : east;
    }
}

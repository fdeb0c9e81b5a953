package org.aprstelemetry.query.track;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.Optional;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.order.Transmission;
import org.jspecify.annotations.Nullable;

/**
 * One position on a station's track.
 *
 * @param micros the transmit time, in microseconds since 1970
 * @param altitudeM NaN when it was not sent
 * @param owner the sender of an object or item
 */
public record TrackPoint(
        long micros,
        double latitude,
        double longitude,
        double altitudeM,
        @Nullable String owner) {

    public TrackPoint(long micros, double latitude, double longitude, double altitudeM) {
        this(micros, latitude, longitude, altitudeM, null);
    }

    static Optional<TrackPoint> of(Transmission sent) {
        return Optional.ofNullable(sent.content().fix())
                .map(fix -> new TrackPoint(
                        sent.time(),
                        fix.latitude(),
                        fix.longitude(),
                        requireNonNullElse(fix.altitudeM(), Double.NaN),
                        sent.content().owner()));
    }

    Instant time() {
        return Micros.toInstant(micros);
    }

    /** Its GeoJSON position. */
    double[] coordinates() {
        return hasAltitude() ? new double[] {longitude, latitude, altitudeM} : new double[] {longitude, latitude};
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

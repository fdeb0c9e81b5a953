package org.aprstelemetry.model.map;

import org.aprstelemetry.codec.Position;
import org.jspecify.annotations.Nullable;

/** The parts of a position that a marker shows. */
public record MapPosition(
        double latitude,
        double longitude,
        String symbol,
        @Nullable Integer courseDeg,
        @Nullable Double speedKmh,
        @Nullable Double altitudeM) {

    public static MapPosition of(Position fix) {
        return new MapPosition(
                fix.latitude(), fix.longitude(), fix.symbol(), fix.courseDeg(), fix.speedKmh(), fix.altitudeM());
    }

    public boolean isAt(MapPosition other) {
        return latitude == other.latitude && longitude == other.longitude;
    }
}

package org.aprstelemetry.notification.stream;

import static java.util.Objects.requireNonNullElse;

import org.aprstelemetry.codec.Position;
import org.aprstelemetry.storage.station.LatestPacket;
import org.aprstelemetry.storage.station.StationAttribute;
import org.aprstelemetry.storage.station.StationState;

/** Where a station is and what it shows as, which decides whether a client's filter lets its events through. */
record StationPlace(double latitude, double longitude, String symbol) {

    static final StationPlace UNKNOWN = new StationPlace(Double.NaN, Double.NaN, "");

    static StationPlace of(StationState station) {
        return new StationPlace(
                requireNonNullElse(station.latest(StationAttribute.POSITION, LatestPacket::latitude), Double.NaN),
                requireNonNullElse(station.latest(StationAttribute.POSITION, LatestPacket::longitude), Double.NaN),
                requireNonNullElse(station.latest(StationAttribute.POSITION, LatestPacket::symbol), ""));
    }

    static StationPlace of(Position position) {
        return new StationPlace(position.latitude(), position.longitude(), position.symbol());
    }

    static StationPlace parse(String text) {
        String[] parts = text.split(",", 3);
        return new StationPlace(Double.parseDouble(parts[0]), Double.parseDouble(parts[1]), parts[2]);
    }

    /** The form that NOTIFY carries, which has no space or tab. */
    String text() {
        return latitude + "," + longitude + "," + symbol;
    }
}

package org.aprstelemetry.notification.stream;

import static java.util.Objects.requireNonNullElse;

import org.aprstelemetry.storage.station.LatestPacket;
import org.aprstelemetry.storage.station.StationAttribute;
import org.aprstelemetry.storage.station.StationState;

/**
 * That a station was heard, changed or forgotten, in the form that NOTIFY carries between instances.
 *
 * @param latitude where it was before, so that a client of that area learns that it has left; NaN if unknown
 * @param forgottenName its name if it was deleted, and else empty
 */
record StationNotification(String key, double latitude, double longitude, String forgottenName) {
    /** No station's name has a tab. */
    private static final String SEPARATOR = "\t";

    static StationNotification changed(String key) {
        return new StationNotification(key, Double.NaN, Double.NaN, "");
    }

    static StationNotification of(StationState before, boolean forgotten) {
        return new StationNotification(
                before.key(),
                requireNonNullElse(before.latest(StationAttribute.POSITION, LatestPacket::latitude), Double.NaN),
                requireNonNullElse(before.latest(StationAttribute.POSITION, LatestPacket::longitude), Double.NaN),
                forgotten ? before.name() : "");
    }

    static boolean isStationLine(String line) {
        return line.startsWith(SEPARATOR);
    }

    static StationNotification parse(String line) {
        String[] parts = line.split(SEPARATOR, -1);
        return new StationNotification(parts[1], Double.parseDouble(parts[2]), Double.parseDouble(parts[3]), parts[4]);
    }

    String line() {
        return String.join(SEPARATOR, "", key, String.valueOf(latitude), String.valueOf(longitude), forgottenName);
    }

    /** Combines this with a later notification. Clients still know the earlier place. */
    StationNotification followedBy(StationNotification later) {
        StationNotification placed = Double.isNaN(latitude) ? later : this;
        return new StationNotification(
                key,
                placed.latitude,
                placed.longitude,
                later.forgottenName.isEmpty() ? forgottenName : later.forgottenName);
    }
}

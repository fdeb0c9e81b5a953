package org.aprstelemetry.notification.stream;

import org.aprstelemetry.storage.station.StationState;

/**
 * That a station was heard, changed or forgotten, in the form that NOTIFY carries between instances.
 *
 * @param place where it was before, so that a client of that area learns that it has left
 * @param forgottenName its name if it was deleted, and else empty
 */
record StationNotification(String key, StationPlace place, String forgottenName) {
    /** No station's name has a tab. */
    private static final String SEPARATOR = "\t";

    static StationNotification changed(String key) {
        return new StationNotification(key, StationPlace.UNKNOWN, "");
    }

    static StationNotification of(StationState before, boolean forgotten) {
        return new StationNotification(before.key(), StationPlace.of(before), forgotten ? before.name() : "");
    }

    static boolean isStationLine(String line) {
        return line.startsWith(SEPARATOR);
    }

    static StationNotification parse(String line) {
        String[] parts = line.split(SEPARATOR, -1);
        return new StationNotification(parts[1], StationPlace.parse(parts[2]), parts[3]);
    }

    String line() {
        return String.join(SEPARATOR, "", key, place.text(), forgottenName);
    }

    /** Combines this with a later notification. Clients still know the earlier place. */
    StationNotification followedBy(StationNotification later) {

        return new StationNotification(
                key,
                place.equals(StationPlace.UNKNOWN) ? later.place : place,
                later.forgottenName.isEmpty() ? forgottenName : later.forgottenName);
    }
}

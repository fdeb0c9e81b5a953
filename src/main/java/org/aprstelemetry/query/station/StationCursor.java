package org.aprstelemetry.query.station;

import org.aprstelemetry.codec.Position;
import org.aprstelemetry.model.Coordinates;
import org.aprstelemetry.model.StationKey;
import org.aprstelemetry.query.Paging;
import org.aprstelemetry.storage.station.ListPosition;
import org.aprstelemetry.storage.station.Station;
import org.jspecify.annotations.Nullable;

/** The cursor of a list of stations. By distance, it holds the last station's place, since that station may move. */
final class StationCursor {

    private static final String BY_NAME = "stations";

    private StationCursor() {}

    static String after(Station last, @Nullable Coordinates near) {
        if (near == null) {
            return Paging.cursor(BY_NAME, last.key());
        }
        Position place = last.position().orElseThrow();
        return Paging.cursor(listOf(near), place.latitude() + "," + place.longitude() + " " + last.key());
    }

    static ListPosition decode(@Nullable String cursor, @Nullable Coordinates near) {
        if (cursor == null || near == null) {
            return new ListPosition(cursor == null ? StationKey.NO_STATION : Paging.decode(BY_NAME, cursor), null);
        }
        String[] parts = Paging.decode(listOf(near), cursor).split(" ", 2);
        try {
            return new ListPosition(parts[parts.length - 1], Coordinates.parse(parts[0]));
        } catch (IllegalArgumentException malformed) {
            throw Paging.invalid(cursor);
        }
    }

    private static String listOf(Coordinates near) {
        return "near " + near.latitude() + "," + near.longitude();
    }
}

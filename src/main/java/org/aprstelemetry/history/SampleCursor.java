package org.aprstelemetry.history;

import java.time.Instant;
import java.util.Arrays;
import org.aprstelemetry.codec.InvalidFieldException;
import org.aprstelemetry.order.Transmission;
import org.aprstelemetry.platform.web.Bookmark;
import org.aprstelemetry.platform.web.Paging;
import org.aprstelemetry.stations.Station;
import org.aprstelemetry.transmissions.Place;
import org.aprstelemetry.transmissions.Transmissions;

/**
 * How far a reader has come. It keeps to the revision at which it began, so a sample that moves meanwhile is neither
 * skipped nor repeated.
 *
 * @param begun when the first page was read, in milliseconds since 1970
 */
record SampleCursor(Paging.Direction order, Place place, long revision, long begun) {
    static SampleCursor start(Selection selection, Paging.Direction order) {
        return new SampleCursor(
                order,
                new Place(Bookmark.start(selection.range(), order), 0),
                selection.station().revision(),
                System.currentTimeMillis());
    }

    static SampleCursor read(Station station, Paging.Direction order, String text) {
        // A cursor of release 1 has no digest, and neither have the samples that it leads through.
        long[] numbers = Arrays.copyOf(Paging.place(list(station, order), text, 5, 6), 6);
        SampleCursor cursor =
                new SampleCursor(order, new Place(Bookmark.of(numbers), (int) numbers[5]), numbers[3], numbers[4]);
        if (cursor.revision != station.revision()
                && cursor.begun
                        < Instant.now().minus(Transmissions.REVISIONS_KEPT).toEpochMilli()) {
            throw new InvalidFieldException(
                    "cursor", text, "less than a day old, since the history has changed; start again with from or to");
        }
        return cursor;
    }

    SampleCursor past(Transmission sample) {
        return new SampleCursor(order, Place.of(sample), revision, begun);
    }

    String text(Station station) {
        return place.bookmark().cursor(list(station, order), revision, begun, place.digest());
    }

    private static String list(Station station, Paging.Direction order) {
        return "samples " + order + " " + station.key();
    }
}

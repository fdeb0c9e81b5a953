package org.aprstelemetry.history;

import java.time.Instant;
import org.aprstelemetry.codec.InvalidFieldException;
import org.aprstelemetry.platform.web.Bookmark;
import org.aprstelemetry.platform.web.Paging;
import org.aprstelemetry.stations.Station;

/**
 * How far a reader has come. It keeps to the revision at which it began, so a sample that moves meanwhile is neither
 * skipped nor repeated.
 *
 * @param begun when the first page was read, in milliseconds since 1970
 */
record SampleCursor(Paging.Direction order, Bookmark place, long revision, long begun) {
    static SampleCursor start(Selection selection, Paging.Direction order) {
        return new SampleCursor(
                order,
                Bookmark.start(selection.range(), order),
                selection.station().revision(),
                System.currentTimeMillis());
    }

    static SampleCursor read(Station station, Paging.Direction order, String text) {
        long[] numbers = Paging.place(list(station, order), text, 5);
        SampleCursor cursor = new SampleCursor(order, Bookmark.of(numbers), numbers[3], numbers[4]);
        if (cursor.revision != station.revision()
                && cursor.begun
                        < Instant.now().minus(HistoryWriter.REVISIONS_KEPT).toEpochMilli()) {
            throw new InvalidFieldException(
                    "cursor", text, "less than a day old, since the history has changed; start again with from or to");
        }
        return cursor;
    }

    SampleCursor past(StoredSample sample) {
        return new SampleCursor(order, sample.bookmark(), revision, begun);
    }

    String text(Station station) {
        return place.cursor(list(station, order), revision, begun);
    }

    private static String list(Station station, Paging.Direction order) {
        return "samples " + order + " " + station.key();
    }
}

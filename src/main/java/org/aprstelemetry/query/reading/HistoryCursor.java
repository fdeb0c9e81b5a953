package org.aprstelemetry.query.reading;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.aprstelemetry.codec.InvalidFieldException;
import org.aprstelemetry.model.Direction;
import org.aprstelemetry.model.PagePosition;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.order.Delays;
import org.aprstelemetry.model.order.Transmission;
import org.aprstelemetry.query.Paging;
import org.aprstelemetry.storage.transmission.HistoryQuery;
import org.aprstelemetry.storage.transmission.StationTransmission;
import org.aprstelemetry.storage.transmission.TransmissionService;
import org.jspecify.annotations.Nullable;

/**
 * A reader's position in a history. The cursor keeps the revisions at which reading began, so a row that is reordered
 * in the meantime is neither skipped nor repeated.
 *
 * @param revisions one for each of the selection's stations
 * @param startedAt when the first page was read, in milliseconds since 1970; 0 unless a client is paging
 */
record HistoryCursor(
        RowSelection selection, Direction order, PagePosition position, List<Long> revisions, long startedAt) {

    /** An encoded cursor has time, kind, rank, first revision, start time and digest, then any further revisions. */
    private static final int FIXED_NUMBERS = 6;

    static HistoryCursor start(RowSelection selection, Direction order) {
        return start(selection, order, currentRevisions(selection), 0);
    }

    private static HistoryCursor start(RowSelection selection, Direction order, List<Long> revisions, long startedAt) {
        return new HistoryCursor(selection, order, PagePosition.start(selection.range(), order), revisions, startedAt);
    }

    /** Starts reading one station's history as it was at the given revision. */
    static HistoryCursor atRevision(long revision, RowSelection selection, Direction order) {
        return start(selection, order, List.of(revision), 0);
    }

    /** The times that are still to be read. */
    TimeRange rest() {
        return position.rest(selection.range(), order);
    }

    /** Skips the times outside a range of the current history. At an older revision, a row may be up to 12 hours off. */
    HistoryCursor within(TimeRange range) {
        long margin = revisions.equals(currentRevisions(selection)) ? 0 : Delays.MAX_DELAY;
        TimeRange widened = new TimeRange(range.fromMicros() - margin, range.toMicros() + margin);
        return new HistoryCursor(
                selection.during(selection.range().intersect(widened)), order, position, revisions, startedAt);
    }

    /** Decodes the cursor that a client sent, or starts at the beginning if it sent none. */
    static HistoryCursor of(RowSelection selection, Direction order, @Nullable String text, Instant now) {
        if (text == null) {
            return start(selection, order, currentRevisions(selection), now.toEpochMilli());
        }
        int count = FIXED_NUMBERS + selection.trackers().keys().size() - 1;
        // A cursor from release 1 has no digest, and neither have the samples that it points to, so 0 is used.
        long[] numbers = Arrays.copyOf(Paging.decodeNumbers(selection.listName(order), text, count - 1, count), count);
        List<Long> revisions = LongStream.concat(
                        LongStream.of(numbers[3]), Arrays.stream(numbers, FIXED_NUMBERS, count))
                .boxed()
                .toList();
        if (!revisions.equals(currentRevisions(selection))
                && numbers[4] < now.minus(TransmissionService.REVISIONS_KEPT).toEpochMilli()) {
            throw new InvalidFieldException(
                    "cursor", text, "less than a day old, since the history has changed; start again with from or to");
        }
        return new HistoryCursor(selection, order, Paging.position(numbers, (int) numbers[5]), revisions, numbers[4]);
    }

    HistoryCursor after(Transmission transmission) {
        return new HistoryCursor(selection, order, HistoryQuery.positionOf(transmission), revisions, startedAt);
    }

    /** Starts reading the same history from its other end. */
    HistoryCursor reversed() {
        return start(selection, order == Direction.ASC ? Direction.DESC : Direction.ASC, revisions, startedAt);
    }

    HistoryQuery nextQuery(int limit) {
        // An older revision may have rows outside the stations' current lifetime, which a deletion can shorten.
        TimeRange range = revisions.equals(currentRevisions(selection))
                ? selection.range().intersect(selection.trackers().lifetime())
                : selection.range();
        return new HistoryQuery(revisionsByStation(), selection.contentToScan(), range, order, position, limit);
    }

    /** Builds the query for the fix that a climb rate is measured from, which may lie before the selected range. */
    HistoryQuery previousFixQuery(StationTransmission stored) {
        return ClimbCalculator.previousFixQuery(
                Map.of(stored.station(), requireNonNull(revisionsByStation().get(stored.station()))),
                stored.transmission());
    }

    String encode() {
        LongStream further = revisions.stream().skip(1).mapToLong(Long::longValue);
        LongStream first = LongStream.of(
                position.time(), position.kind(), position.rank(), revisions.get(0), startedAt, position.digest());
        return Paging.cursor(
                selection.listName(order), LongStream.concat(first, further).toArray());
    }

    private Map<String, Long> revisionsByStation() {
        List<String> keys = selection.trackers().keys();
        return IntStream.range(0, keys.size()).boxed().collect(toMap(keys::get, revisions::get));
    }

    private static List<Long> currentRevisions(RowSelection selection) {
        return selection.trackers().revisions();
    }
}

package org.aprstelemetry.query.reading;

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
import org.aprstelemetry.model.order.Transmission;
import org.aprstelemetry.query.Paging;
import org.aprstelemetry.storage.station.Station;
import org.aprstelemetry.storage.transmission.HistoryQuery;
import org.aprstelemetry.storage.transmission.TransmissionService;
import org.jspecify.annotations.Nullable;

/**
 * How far a reader has come. It keeps to the revisions at which it began, so a row that moves meanwhile is neither
 * skipped nor repeated.
 *
 * @param revisions one for each of the selection's stations
 * @param begun when the first page was read, in milliseconds since 1970; 0 unless a client is paging
 */
record HistoryCursor(RowSelection selection, Direction order, PagePosition place, List<Long> revisions, long begun) {

    /** The place, the first revision, the beginning and the digest. Further revisions follow. */
    private static final int NUMBERS = 6;

    static HistoryCursor start(RowSelection selection, Direction order) {
        return new HistoryCursor(selection, order, PagePosition.start(selection.range(), order), present(selection), 0);
    }

    /** The history of one station as it stood at a revision. */
    static HistoryCursor at(long revision, RowSelection selection, Direction order) {
        return new HistoryCursor(selection, order, PagePosition.start(selection.range(), order), List.of(revision), 0);
    }

    /** Where a client's page starts: at the cursor that it sent, or else at the beginning. */
    static HistoryCursor of(RowSelection selection, Direction order, @Nullable String text, Instant now) {
        if (text == null) {
            return new HistoryCursor(
                    selection,
                    order,
                    PagePosition.start(selection.range(), order),
                    present(selection),
                    now.toEpochMilli());
        }
        int count = NUMBERS + selection.group().stations().size() - 1;
        // A cursor of release 1 has no digest, and neither have the samples that it leads through.
        long[] numbers = Arrays.copyOf(Paging.place(selection.list(order), text, count - 1, count), count);
        List<Long> revisions = LongStream.concat(LongStream.of(numbers[3]), Arrays.stream(numbers, NUMBERS, count))
                .boxed()
                .toList();
        if (!revisions.equals(present(selection))
                && numbers[4] < now.minus(TransmissionService.REVISIONS_KEPT).toEpochMilli()) {
            throw new InvalidFieldException(
                    "cursor", text, "less than a day old, since the history has changed; start again with from or to");
        }
        return new HistoryCursor(selection, order, Paging.position(numbers, (int) numbers[5]), revisions, numbers[4]);
    }

    HistoryCursor past(Transmission transmission) {
        return new HistoryCursor(selection, order, HistoryQuery.positionOf(transmission), revisions, begun);
    }

    /** The same history, from its other end. */
    HistoryCursor reversed() {
        Direction other = order == Direction.ASC ? Direction.DESC : Direction.ASC;
        return new HistoryCursor(selection, other, PagePosition.start(selection.range(), other), revisions, begun);
    }

    HistoryQuery onward(int limit) {
        // An older revision may reach beyond what has been deleted since.
        TimeRange range = revisions.equals(present(selection))
                ? selection.range().within(selection.group().lifetime())
                : selection.range();
        return new HistoryQuery(byStation(), selection.scanned(), range, order, place, limit);
    }

    /** Asks for the fix that a transmission's climb is measured from, which may lie before the range. */
    HistoryQuery fixBefore(Transmission transmission) {
        return ClimbCalculator.fixBefore(byStation(), transmission);
    }

    String text() {
        LongStream further = revisions.stream().skip(1).mapToLong(Long::longValue);
        LongStream first =
                LongStream.of(place.time(), place.kind(), place.rank(), revisions.get(0), begun, place.digest());
        return Paging.cursor(
                selection.list(order), LongStream.concat(first, further).toArray());
    }

    private Map<String, Long> byStation() {
        List<String> keys = selection.group().keys();
        return IntStream.range(0, keys.size()).boxed().collect(toMap(keys::get, revisions::get));
    }

    private static List<Long> present(RowSelection selection) {
        return selection.group().stations().stream().map(Station::revision).toList();
    }
}

package org.aprstelemetry.query.reading;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.aprstelemetry.model.PagePosition;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.order.Transmission;
import org.aprstelemetry.storage.replay.NewTransmission;
import org.aprstelemetry.storage.replay.ReplayResult;
import org.aprstelemetry.storage.transmission.HistoryQuery;

/**
 * The transmissions that one batch added to a station's history.
 *
 * @param before the history's revision without them
 * @param after its revision with them
 * @param extent from the first of them to the last
 */
public record AddedTransmissions(String key, long before, long after, Set<PagePosition> places, TimeRange extent) {
    /** Nothing, if the batch held only copies and packets that are no transmissions. */
    public static Optional<AddedTransmissions> of(ReplayResult station) {
        List<Transmission> sent = station.newTransmissions().stream()
                .map(NewTransmission::transmission)
                .toList();
        return sent.stream()
                .map(each -> TimeRange.at(each.time()))
                .reduce(TimeRange::span)
                .map(extent -> new AddedTransmissions(
                        station.after().key(),
                        station.before().revision(),
                        station.after().revision(),
                        sent.stream().map(HistoryQuery::positionOf).collect(toSet()),
                        extent));
    }
}

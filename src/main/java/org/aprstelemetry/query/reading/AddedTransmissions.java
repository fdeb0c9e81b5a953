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
 * @param before the station's revision before the batch
 * @param after the station's revision after the batch
 * @param extent the time range from the first added transmission to the last
 */
public record AddedTransmissions(String key, long before, long after, Set<PagePosition> positions, TimeRange extent) {
    /** Returns empty if the batch added no transmission, for example because it held only copies. */
    public static Optional<AddedTransmissions> of(ReplayResult station) {
        List<Transmission> added = station.newTransmissions().stream()
                .map(NewTransmission::transmission)
                .toList();
        return added.stream()
                .map(each -> TimeRange.at(each.time()))
                .reduce(TimeRange::span)
                .map(extent -> new AddedTransmissions(
                        station.after().key(),
                        station.before().revision(),
                        station.after().revision(),
                        added.stream().map(HistoryQuery::positionOf).collect(toSet()),
                        extent));
    }
}

package org.aprstelemetry.storage.reception;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingLong;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import java.util.List;
import java.util.Map;
import org.aprstelemetry.model.StationKey;
import org.aprstelemetry.storage.station.StationState;

/**
 * The receptions in a batch that belong to one station.
 *
 * @param station the station's state before the batch
 * @param receptions in arrival order
 */
public record StationBatch(StationState station, List<Reception> receptions) {
    /** Groups a batch by station, sorted by key, because inserts into an index are fastest in key order. */
    public static List<StationBatch> group(List<Reception> batch, Map<String, StationState> states) {
        Map<String, List<Reception>> byKey = batch.stream().collect(groupingBy(Reception::key));
        byKey.values().forEach(receptions -> receptions.sort(comparingLong(Reception::receivedAt)));
        return states.values().stream()
                .filter(station -> byKey.containsKey(station.key()))
                .sorted(comparing(StationState::key))
                .map(station -> new StationBatch(station, requireNonNull(byKey.get(station.key()))))
                .toList();
    }

    /** Returns the station's state with its name, times heard and row count updated for these receptions. */
    public StationState stationAfter() {
        String spelling = spelling(receptions.get(0));
        for (Reception reception : receptions) {
            String other = spelling(reception);
            spelling = other.compareTo(spelling) < 0 ? other : spelling;
        }
        long first = receptions.get(0).receivedAt();
        long last = receptions.get(receptions.size() - 1).receivedAt();
        return station.heard(spelling, first, last).withUnsummarised(station.unsummarised() + receptions.size());
    }

    private static String spelling(Reception reception) {
        return StationKey.spelling(requireNonNullElse(reception.packet().station(), StationKey.NO_STATION));
    }
}

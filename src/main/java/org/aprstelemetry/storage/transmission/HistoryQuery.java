package org.aprstelemetry.storage.transmission;

import java.util.Map;
import org.aprstelemetry.model.Direction;
import org.aprstelemetry.model.PagePosition;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.order.Transmission;

/**
 * Asks for the transmissions that follow a page position in the merged history of one or more stations.
 *
 * @param revisions each station's key, with the revision at which its history is read
 */
public record HistoryQuery(
        Map<String, Long> revisions,
        RequiredContent required,
        TimeRange range,
        Direction order,
        PagePosition past,
        int limit) {
    /** The page position of a transmission in its station's history. */
    public static PagePosition positionOf(Transmission transmission) {
        return new PagePosition(
                transmission.time(),
                StoredCodes.of(transmission.kind()),
                transmission.rank(),
                transmission.first().digest());
    }

    String onlyStation() {
        return revisions.keySet().iterator().next();
    }
}

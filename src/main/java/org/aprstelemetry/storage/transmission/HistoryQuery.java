package org.aprstelemetry.storage.transmission;

import java.util.Map;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.query.Paging;

/**
 * Asks for the transmissions just past a place in the merged history of some stations.
 *
 * @param revisions each station's key, with the revision at which its history is read
 */
public record HistoryQuery(
        Map<String, Long> revisions,
        RequiredContent holding,
        TimeRange range,
        Paging.Direction order,
        Place past,
        int limit) {}

package org.aprstelemetry.transmissions;

import java.util.Map;
import org.aprstelemetry.platform.web.Paging;
import org.aprstelemetry.platform.web.TimeRange;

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

package org.aprstelemetry.storage.summary;

import java.util.List;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.storage.station.StationState;

/**
 * A station whose receptions or transmissions have just changed.
 *
 * @param ranges all the changes lie in these
 * @param atRest false while a rebuild goes through its history
 */
public record ChangedRanges(StationState station, List<TimeRange> ranges, boolean atRest) {}

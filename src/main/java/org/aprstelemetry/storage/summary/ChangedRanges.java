package org.aprstelemetry.storage.summary;

import java.util.List;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.storage.station.StationState;

/**
 * The times at which a station's receptions or transmissions have just changed.
 *
 * @param ranges time ranges that together cover all the changes
 * @param readyToSummarise false during a rebuild of the station, when new summaries would soon be stale again
 */
public record ChangedRanges(StationState station, List<TimeRange> ranges, boolean readyToSummarise) {}

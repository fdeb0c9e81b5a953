package org.aprstelemetry.storage.replay;

import java.util.List;
import org.aprstelemetry.storage.reception.Reception;
import org.aprstelemetry.storage.station.StationState;
import org.jspecify.annotations.Nullable;

/**
 * One window of a rebuild.
 *
 * @param station the station as it is now, which is yet to be saved
 * @param receptions those that were decided again
 * @param next the arrival to go on from, unless this was the last window
 */
public record RebuildResult(
        StationState station,
        List<Reception> receptions,
        @Nullable Long next) {}

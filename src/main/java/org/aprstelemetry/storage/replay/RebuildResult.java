package org.aprstelemetry.storage.replay;

import java.util.List;
import org.aprstelemetry.storage.reception.Reception;
import org.aprstelemetry.storage.station.StationState;
import org.jspecify.annotations.Nullable;

/**
 * The result of rebuilding one window of a station's history.
 *
 * @param station the station's new state, which the caller must save
 * @param receptions the receptions that were replayed
 * @param next the arrival time at which to continue, or null if this was the last window
 */
public record RebuildResult(
        StationState station,
        List<Reception> receptions,
        @Nullable Long next) {}

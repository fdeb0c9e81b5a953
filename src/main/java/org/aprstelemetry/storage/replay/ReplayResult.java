package org.aprstelemetry.storage.replay;

import java.util.List;
import org.aprstelemetry.storage.reception.Reception;
import org.aprstelemetry.storage.station.StationState;

/**
 * How new receptions changed a station.
 *
 * @param before the station's state before the replay
 * @param after the station's new state, which the caller must save
 * @param receptions the new receptions
 * @param newTransmissions the transmissions that were not known before, in arrival order
 * @param samples how many telemetry samples the station has gained
 */
public record ReplayResult(
        StationState before,
        StationState after,
        List<Reception> receptions,
        List<NewTransmission> newTransmissions,
        int samples) {}

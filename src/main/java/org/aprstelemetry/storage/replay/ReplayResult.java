package org.aprstelemetry.storage.replay;

import java.util.List;
import org.aprstelemetry.storage.reception.Reception;
import org.aprstelemetry.storage.station.StationState;

/**
 * What new receptions did to a station.
 *
 * @param before the station as it was
 * @param after the station as it is now, which is yet to be saved
 * @param heard the new receptions
 * @param newTransmissions the transmissions that were not known before, in the order of arrival
 * @param samples how many more samples it has
 */
public record ReplayResult(
        StationState before,
        StationState after,
        List<Reception> heard,
        List<NewTransmission> newTransmissions,
        int samples) {}

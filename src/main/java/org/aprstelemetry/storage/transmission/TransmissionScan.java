package org.aprstelemetry.storage.transmission;

import java.util.List;
import org.aprstelemetry.model.TimeRange;

/** Reads a history by the thousand rows, of which JPA would make as many managed entities. */
interface TransmissionScan {

    List<StationTransmission> scan(HistoryQuery scan);

    /** Stops counting at the limit. */
    int count(List<String> keys, RequiredContent holding, TimeRange range, int limit);
}

package org.aprstelemetry.storage.station;

import java.util.Collection;
import java.util.List;

/** A batch names thousands of stations, which JPA would write one statement at a time. */
interface StationBulkRepository {
    List<StationState> states(Collection<String> keys);

    void merge(Collection<StationState> states);
}

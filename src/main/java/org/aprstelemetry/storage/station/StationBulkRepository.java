package org.aprstelemetry.storage.station;

import java.util.Collection;
import java.util.List;

/** Reads and writes stations with SQL, because a batch has thousands and JPA would write them one at a time. */
interface StationBulkRepository {
    List<StationState> states(Collection<String> keys);

    void merge(Collection<StationState> states);
}

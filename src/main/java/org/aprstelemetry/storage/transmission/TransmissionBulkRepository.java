package org.aprstelemetry.storage.transmission;

import java.util.List;
import org.aprstelemetry.model.order.Transmission;

/**
 * The part of the repository that uses SQL, because it serves the replays of thousands of stations in one statement.
 */
interface TransmissionBulkRepository {
    List<List<Transmission>> neighbours(List<NeighbourQuery> queries);

    /** Returns a list for each query, with one transmission or none. */
    List<List<Transmission>> last(List<LatestQuery> queries);

    /** Updates the stored rows that were amended, and marks those that were removed. */
    void amend(List<StationChanges> revisions);

    void copyAll(List<TransmissionEntity> rows);
}

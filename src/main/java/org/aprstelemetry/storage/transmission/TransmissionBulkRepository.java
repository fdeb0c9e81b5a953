package org.aprstelemetry.storage.transmission;

import java.util.List;
import org.aprstelemetry.model.order.Transmission;

/**
 * The part of the repository that uses SQL, because it serves the replays of thousands of stations in one statement.
 */
interface TransmissionBulkRepository {
    List<List<Transmission>> neighbours(List<NeighbourQuery> wanted);

    /** One transmission for each question, or none. */
    List<List<Transmission>> last(List<LatestQuery> wanted);

    /** Updates the stored rows that were amended, and marks those that were removed. */
    void amend(List<StationChanges> revisions);

    void copyAll(List<TransmissionEntity> rows);
}

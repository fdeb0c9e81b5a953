package org.aprstelemetry.storage.transmission;

import java.util.List;
import org.aprstelemetry.model.order.Transmission;

/** What a writer reads and writes, for many stations at once. JPA is some ten times too slow for that. */
interface TransmissionBulkRepository {
    List<List<Transmission>> surroundings(List<NeighbourQuery> wanted);

    /** One transmission for each question, or none. */
    List<List<Transmission>> last(List<LatestQuery> wanted);

    void write(List<StationChanges> revisions);
}

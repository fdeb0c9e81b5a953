package org.aprstelemetry.storage.definition;

import java.util.Collection;
import java.util.List;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.storage.reception.StationBatch;

/** Uses SQL, because the world feed has thousands of definition messages and JPA would insert them one by one. */
interface DefinitionBulkRepository {
    /** Stores the definition messages among these receptions, and marks those that only repeat the one before. */
    void store(List<StationBatch> batch);

    /** Deletes the stored messages with the same station, kind and time as a definition message in this batch. */
    void deleteMatching(List<StationBatch> batch);

    /** Recomputes which messages are repeats, around a range in which the station's messages have changed. */
    void markRepeats(String key, TimeRange range);

    /** Does the same around the messages of a batch. */
    void markRepeats(List<StationBatch> batch);

    /** Returns the keys of the stations that have any definitions, heard on air or set by an operator, or corrections. */
    List<String> withAny(Collection<String> keys);
}

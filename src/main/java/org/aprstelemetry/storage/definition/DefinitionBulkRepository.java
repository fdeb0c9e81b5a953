package org.aprstelemetry.storage.definition;

import java.util.Collection;
import java.util.List;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.storage.reception.StationBatch;

/** A world feed holds thousands of definition messages, which JPA would insert one statement at a time. */
interface DefinitionBulkRepository {
    /** Stores the definition messages among these receptions, and marks those that only repeat the one before. */
    void store(List<StationBatch> batch);

    /** Deletes the messages that are stored for the moments of the definition messages among these receptions. */
    void withdraw(List<StationBatch> batch);

    /** Marks the repeats anew, around a range in which the station's messages have changed. */
    void markRepeats(String key, TimeRange range);

    /** Those of these stations that have definitions, heard or set. */
    List<String> withAny(Collection<String> keys);
}

package org.aprstelemetry.storage.transmission;

import java.util.List;
import org.aprstelemetry.model.TimeRange;

/** The part of the repository that reads a history in transmit order. Its SQL varies with the query. */
interface TransmissionHistoryRepository {

    /** Reads the rows as JPA entities. */
    List<TransmissionEntity> findPage(HistoryQuery query);

    /** Reads the same rows by JDBC, which is quicker for work that goes through a whole history. */
    List<TransmissionEntity> scan(HistoryQuery query);

    /** Stops counting at the limit. */
    int count(List<String> keys, RequiredContent required, TimeRange range, int limit);
}

package org.aprstelemetry.storage.transmission;

import java.util.List;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.order.Transmission;

/** The part of the repository that reads a history in transmit order. Its SQL varies with the query. */
interface TransmissionHistoryRepository {

    /** Reads the rows as JPA entities. */
    List<TransmissionEntity> findPage(HistoryQuery query);

    /** Reads the same rows by JDBC, which is quicker for work that goes through a whole history. */
    List<TransmissionEntity> scan(HistoryQuery query);

    /** Stops counting at the limit. */
    int count(List<String> keys, RequiredContent required, TimeRange range, int limit);

    /** Returns all of a station's transmissions in each range, in transmit order. */
    List<List<Transmission>> allOfEach(String key, RequiredContent required, List<TimeRange> ranges);

    /** Returns a list for each query, with one transmission or none. */
    List<List<Transmission>> lastOfEach(RequiredContent required, List<HistoryQuery> queries);
}

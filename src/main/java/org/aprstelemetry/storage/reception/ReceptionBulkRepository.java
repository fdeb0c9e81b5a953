package org.aprstelemetry.storage.reception;

import java.util.List;
import org.aprstelemetry.model.order.TimeSource;

/** Receptions of many stations at once, and by the hundred thousand, which JPA is some ten times too slow for. */
interface ReceptionBulkRepository {
    /** A reception that is not decoded. */
    @SuppressWarnings("ArrayRecordComponent") // Passed along, never compared.
    record Row(String key, long receivedAt, int rank, TimeSource timing, byte[] raw) {}

    void insert(List<Row> rows);

    /** The rows of each run, in the order of arrival, counted from its start or from its end. */
    List<List<Row>> runs(List<ReceptionQuery> runs, boolean fromEnd);
}

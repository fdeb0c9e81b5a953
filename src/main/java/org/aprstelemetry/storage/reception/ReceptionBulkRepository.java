package org.aprstelemetry.storage.reception;

import java.util.List;

/** The part of the repository that uses SQL, because it handles thousands of stations or rows in one statement. */
interface ReceptionBulkRepository {
    void copyAll(List<ReceptionEntity> rows);

    /** The rows for each query, in the order of arrival. They are counted from the start of its range, or from the end. */
    List<List<ReceptionEntity>> findEach(List<ReceptionQuery> queries, boolean fromEnd);
}

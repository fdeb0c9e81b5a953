package org.aprstelemetry.storage.reception;

import java.util.List;
import org.aprstelemetry.model.TimeRange;

/** The part of the repository that uses SQL, because it handles thousands of stations or rows in one statement. */
interface ReceptionBulkRepository {
    void copyAll(List<ReceptionEntity> rows);

    /** Returns each query's rows in arrival order: the first rows of its range, or with fromEnd the last ones. */
    List<List<ReceptionEntity>> findEach(List<ReceptionQuery> queries, boolean fromEnd);

    List<ReceptionQuery> rangesOf(int origin, TimeRange arrivals, int size);

    List<ReceptionEntity> deleteEach(int origin, List<ReceptionQuery> ranges);
}

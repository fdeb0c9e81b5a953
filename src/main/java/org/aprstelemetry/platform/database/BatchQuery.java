package org.aprstelemetry.platform.database;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Runs many lookups in one query, which takes them as {@link ColumnArrays} and returns their number in column 1. */
public final class BatchQuery {
    private BatchQuery() {}

    /** Maps one result row of a lookup. */
    @FunctionalInterface
    public interface Mapper<Q, R> {
        R map(Q lookup, ResultSet row) throws SQLException;
    }

    /** Returns the rows of each lookup, in order. A lookup that fails {@code isNeeded} is skipped and gets no rows. */
    public static <Q, R> List<List<R>> each(
            JdbcClient jdbc,
            String sql,
            List<Q> lookups,
            Predicate<Q> isNeeded,
            UnaryOperator<ColumnArrays<Q>> columns,
            Mapper<Q, R> mapper) {
        List<List<R>> results = new ArrayList<>(lookups.size());
        List<Q> sent = new ArrayList<>();
        List<List<R>> sentResults = new ArrayList<>();
        for (Q lookup : lookups) {
            List<R> rows = new ArrayList<>();
            results.add(rows);
            if (isNeeded.test(lookup)) {
                sent.add(lookup);
                sentResults.add(rows);
            }
        }
        if (!sent.isEmpty()) {
            jdbc.sql(sql)
                    .params(columns.apply(ColumnArrays.of(sent)).parameters())
                    .query(row -> {
                        int index = row.getInt(1) - 1;
                        sentResults.get(index).add(mapper.map(sent.get(index), row));
                    });
        }
        return results;
    }
}

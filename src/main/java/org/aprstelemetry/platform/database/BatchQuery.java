package org.aprstelemetry.platform.database;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Asks one query many questions at once. The query takes them as {@link ColumnArrays}, and numbers them in its column 1. */
public final class BatchQuery {
    private BatchQuery() {}

    /** Reads one row of the answer to a question. */
    @FunctionalInterface
    public interface Mapper<Q, R> {
        R map(Q question, ResultSet row) throws SQLException;
    }

    /** The rows for each question, in the order of the questions. Those that are not worth asking get none. */
    public static <Q, R> List<List<R>> each(
            JdbcClient jdbc,
            String sql,
            List<Q> questions,
            Predicate<Q> worthAsking,
            UnaryOperator<ColumnArrays<Q>> columns,
            Mapper<Q, R> mapper) {
        List<List<R>> answers = new ArrayList<>(questions.size());
        List<Q> asked = new ArrayList<>();
        List<List<R>> filled = new ArrayList<>();
        for (Q question : questions) {
            List<R> answer = new ArrayList<>();
            answers.add(answer);
            if (worthAsking.test(question)) {
                asked.add(question);
                filled.add(answer);
            }
        }
        if (!asked.isEmpty()) {
            jdbc.sql(sql)
                    .params(columns.apply(ColumnArrays.of(asked)).parameters())
                    .query(row -> {
                        int index = row.getInt(1) - 1;
                        filled.get(index).add(mapper.map(asked.get(index), row));
                    });
        }
        return answers;
    }
}

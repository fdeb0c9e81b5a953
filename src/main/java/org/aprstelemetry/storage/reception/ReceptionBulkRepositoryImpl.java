package org.aprstelemetry.storage.reception;

import static java.util.Comparator.comparingLong;

import java.util.List;
import org.aprstelemetry.model.order.TimeSource;
import org.aprstelemetry.platform.database.BatchQuery;
import org.aprstelemetry.platform.database.CopyWriter;
import org.aprstelemetry.platform.database.PartitionService;
import org.springframework.jdbc.core.simple.JdbcClient;

class ReceptionBulkRepositoryImpl implements ReceptionBulkRepository {
    private static final String RUNS = """
            SELECT q.n, to_micros(received_at), rank, timing, raw
            FROM unnest(?::text[], ?::bigint[], ?::bigint[], ?::int[]) WITH ORDINALITY AS q (station, first, last, count, n),
                LATERAL (SELECT * FROM reception
                         WHERE station = q.station AND received_at BETWEEN from_micros(q.first) AND from_micros(q.last)
                           AND received_at BETWEEN ? AND ?
                         ORDER BY received_at %s FETCH FIRST (q.count) ROWS WITH TIES) r
            """;

    private final JdbcClient jdbc;
    private final CopyWriter bulk;

    ReceptionBulkRepositoryImpl(JdbcClient jdbc, CopyWriter bulk) {
        this.jdbc = jdbc;
        this.bulk = bulk;
    }

    @Override
    public void insert(List<Row> rows) {
        bulk.copy(
                PartitionService.Table.RECEPTION,
                Row::receivedAt,
                "station, received_at, rank, timing, raw",
                rows,
                (row, copy) -> copy.text(row.key())
                        .time(row.receivedAt())
                        .int4(row.rank())
                        .int2(row.timing().code())
                        .bytes(row.raw()));
    }

    @Override
    public List<List<Row>> runs(List<ReceptionQuery> runs, boolean fromEnd) {
        List<List<Row>> found = BatchQuery.each(
                jdbc,
                RUNS.formatted(fromEnd ? "DESC" : "ASC"),
                runs,
                run -> run.from() <= run.to(),
                columns -> columns.text(ReceptionQuery::key)
                        .int8(ReceptionQuery::from)
                        .int8(ReceptionQuery::to)
                        .int4(ReceptionQuery::count)
                        .earliest(ReceptionQuery::from)
                        .latest(ReceptionQuery::to),
                (run, row) -> new Row(
                        run.key(), row.getLong(2), row.getInt(3), TimeSource.of(row.getInt(4)), row.getBytes(5)));
        found.forEach(rows -> rows.sort(comparingLong(Row::receivedAt).thenComparingInt(Row::rank)));
        return found;
    }
}

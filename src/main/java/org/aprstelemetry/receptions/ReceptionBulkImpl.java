package org.aprstelemetry.receptions;

import static java.util.Comparator.comparingLong;

import java.util.List;
import org.aprstelemetry.order.Timing;
import org.aprstelemetry.platform.database.BulkWriter;
import org.aprstelemetry.platform.database.Lookup;
import org.aprstelemetry.platform.database.Partitions;
import org.aprstelemetry.readings.Row;
import org.springframework.jdbc.core.JdbcTemplate;

class ReceptionBulkImpl implements ReceptionBulk {
    private static final String RUNS = """
            SELECT q.n, to_micros(received_at), rank, timing, raw
            FROM unnest(?::text[], ?::bigint[], ?::bigint[], ?::int[]) WITH ORDINALITY AS q (station, first, last, count, n),
                LATERAL (SELECT * FROM reception
                         WHERE station = q.station AND received_at BETWEEN from_micros(q.first) AND from_micros(q.last)
                           AND received_at BETWEEN ? AND ?
                         ORDER BY received_at %s FETCH FIRST (q.count) ROWS WITH TIES) r
            """;

    private final JdbcTemplate jdbc;
    private final BulkWriter bulk;

    ReceptionBulkImpl(JdbcTemplate jdbc, BulkWriter bulk) {
        this.jdbc = jdbc;
        this.bulk = bulk;
    }

    @Override
    public void insert(List<Row> rows) {
        bulk.copy(
                Partitions.Table.RECEPTION,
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
    public List<List<Row>> runs(List<Run> runs, boolean fromEnd) {
        List<List<Row>> found = Lookup.each(
                jdbc,
                RUNS.formatted(fromEnd ? "DESC" : "ASC"),
                runs,
                run -> run.from() <= run.to(),
                columns -> columns.text(Run::key)
                        .int8(Run::from)
                        .int8(Run::to)
                        .int4(Run::count)
                        .earliest(Run::from)
                        .latest(Run::to),
                (run, row) ->
                        new Row(run.key(), row.getLong(2), row.getInt(3), Timing.of(row.getInt(4)), row.getBytes(5)));
        found.forEach(rows -> rows.sort(comparingLong(Row::receivedAt).thenComparingInt(Row::rank)));
        return found;
    }
}

package org.aprstelemetry.storage.reception;

import static java.util.Comparator.comparingLong;

import java.util.List;
import org.aprstelemetry.model.order.TimeSource;
import org.aprstelemetry.platform.database.BatchQuery;
import org.aprstelemetry.platform.database.CopyWriter;
import org.springframework.jdbc.core.simple.JdbcClient;

class ReceptionBulkRepositoryImpl implements ReceptionBulkRepository {
    private static final String FIND_EACH = """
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
    public void copyAll(List<ReceptionEntity> rows) {
        bulk.copy("reception", ReceptionEntity.COLUMNS, rows, ReceptionEntity::copyTo);
    }

    @Override
    public List<List<ReceptionEntity>> findEach(List<ReceptionQuery> queries, boolean fromEnd) {
        List<List<ReceptionEntity>> found = BatchQuery.each(
                jdbc,
                FIND_EACH.formatted(fromEnd ? "DESC" : "ASC"),
                queries,
                query -> query.from() <= query.to(),
                columns -> columns.text(ReceptionQuery::key)
                        .int8(ReceptionQuery::from)
                        .int8(ReceptionQuery::to)
                        .int4(ReceptionQuery::count)
                        .earliest(ReceptionQuery::from)
                        .latest(ReceptionQuery::to),
                (query, row) -> new ReceptionEntity(
                        query.key(), row.getLong(2), row.getInt(3), TimeSource.of(row.getInt(4)), row.getBytes(5)));
        found.forEach(
                rows -> rows.sort(comparingLong(ReceptionEntity::receivedAt).thenComparingInt(ReceptionEntity::rank)));
        return found;
    }
}

package org.aprstelemetry.storage.reception;

import static java.util.Comparator.comparingLong;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.order.TimeSource;
import org.aprstelemetry.platform.database.BatchQuery;
import org.aprstelemetry.platform.database.ColumnArrays;
import org.aprstelemetry.platform.database.CopyWriter;
import org.springframework.jdbc.core.simple.JdbcClient;

class ReceptionBulkRepositoryImpl implements ReceptionBulkRepository {
    private static final String FIND_EACH = """
            SELECT q.n, to_micros(received_at), rank, timing, raw, origin
            FROM unnest(?::text[], ?::bigint[], ?::bigint[], ?::int[]) WITH ORDINALITY AS q (station, first, last, count, n),
                LATERAL (SELECT * FROM reception
                         WHERE station = q.station AND received_at BETWEEN from_micros(q.first) AND from_micros(q.last)
                           AND received_at BETWEEN ? AND ?
                         ORDER BY received_at %s FETCH FIRST (q.count) ROWS WITH TIES) r
            """;

    /** Taking an import back is rare, so it reads the import's time range rather than have each row pay for an index. */
    private static final String RANGES_OF_ORIGIN = """
            SELECT station, to_micros(min(received_at)), to_micros(max(received_at)), count(*)
            FROM (SELECT station, received_at, (row_number() OVER (PARTITION BY station ORDER BY received_at) - 1) / ? AS part
                  FROM reception WHERE origin = ? AND received_at BETWEEN from_micros(?) AND from_micros(?)) r
            GROUP BY station, part ORDER BY station, part""";

    private static final String DELETE_EACH = """
            DELETE FROM reception r USING unnest(?::text[], ?::bigint[], ?::bigint[]) AS q (station, first, last)
            WHERE r.station = ANY (ARRAY[q.station]) AND received_at BETWEEN from_micros(q.first) AND from_micros(q.last)
                AND received_at BETWEEN ? AND ? AND origin = ?
            RETURNING r.station, to_micros(received_at), rank, timing, raw, origin""";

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
                (query, row) -> entity(query.key(), row));
        found.forEach(
                rows -> rows.sort(comparingLong(ReceptionEntity::receivedAt).thenComparingInt(ReceptionEntity::rank)));
        return found;
    }

    @Override
    public List<ReceptionQuery> rangesOf(int origin, TimeRange arrivals, int size) {
        return jdbc.sql(RANGES_OF_ORIGIN)
                .params(size, origin, arrivals.fromMicros(), arrivals.toMicros())
                .query((row, index) ->
                        new ReceptionQuery(row.getString(1), row.getLong(2), row.getLong(3), row.getInt(4)))
                .list();
    }

    @Override
    public List<ReceptionEntity> deleteEach(int origin, List<ReceptionQuery> ranges) {
        return jdbc.sql(DELETE_EACH)
                .params(ColumnArrays.of(ranges)
                        .text(ReceptionQuery::key)
                        .int8(ReceptionQuery::from)
                        .int8(ReceptionQuery::to)
                        .earliest(ReceptionQuery::from)
                        .latest(ReceptionQuery::to)
                        .parameters())
                .param(origin)
                .query((row, index) -> entity(row.getString(1), row))
                .list();
    }

    private static ReceptionEntity entity(String station, ResultSet row) throws SQLException {
        return new ReceptionEntity(
                station, row.getLong(2), row.getInt(3), TimeSource.of(row.getInt(4)), row.getBytes(5), row.getInt(6));
    }
}

package org.aprstelemetry.storage.summary;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.platform.database.BatchQuery;
import org.aprstelemetry.platform.database.ColumnArrays;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The SQL for the table {@code summary}. It has no entity, because its rows are plain bytes handled by range. */
@Component
final class SummaryRepository {
    private static final String LONGEST_NEXT = """
            SELECT start, stop, content FROM summary
            WHERE station = :station AND kind = :kind AND start >= %s AND start <= :to AND stop <= :to + 1 AND stop - start <= :length
            ORDER BY start, stop DESC LIMIT 1""";

    private static final String COVER =
            """
            WITH RECURSIVE cover AS ((%s) UNION ALL SELECT next.* FROM cover, LATERAL (%s) next)
            SELECT * FROM cover""".formatted(LONGEST_NEXT.formatted(":from"), LONGEST_NEXT.formatted("cover.stop"));

    private static final String SHORTEST_AROUND = """
            SELECT q.n, s.* FROM unnest(?::text[], ?::int[], ?::bigint[], ?::bigint[]) WITH ORDINALITY AS q (station, kind, start, length, n),
                LATERAL (SELECT s.* FROM unnest('{1,4,16}'::bigint[]) AS factor, LATERAL (
                    SELECT start, stop, content FROM summary
                    WHERE station = q.station AND kind = q.kind AND start = q.start & -(q.length * factor)
                        AND stop = (q.start & -(q.length * factor)) + q.length * factor OFFSET 0) s
                    ORDER BY factor LIMIT 1) s""";

    private static final String DELETE_OVERLAPPING = """
            DELETE FROM summary s USING unnest(?::text[], ?::bigint[], ?::bigint[]) AS q (station, first, last)
            WHERE s.station = ANY (ARRAY[q.station]) AND s.stop > q.first AND s.start <= q.last RETURNING s.station""";

    private final JdbcClient jdbc;

    SummaryRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Returns the longest summaries, up to a length, that lie wholly in the range, in order and without overlap. */
    Stream<StoredSummary> cover(String key, int kind, TimeRange range, long length) {
        return jdbc
                .sql(COVER)
                .withFetchSize(200)
                .param("station", key)
                .param("kind", kind)
                .param("from", range.fromMicros())
                .param("to", range.toMicros())
                .param("length", length)
                .query((row, index) -> new StoredSummary(
                        new TimeBlock(row.getLong(1), row.getLong(2) - row.getLong(1)), row.getBytes(3)))
                .stream();
    }

    /** For each block, returns its own summary, or else that of the shortest block around it, of up to 16 times its length. */
    List<List<StoredSummary>> shortestAround(String key, int kind, List<TimeBlock> blocks) {
        return BatchQuery.each(
                jdbc,
                SHORTEST_AROUND,
                blocks,
                block -> true,
                columns -> columns.text(block -> key)
                        .int4(block -> kind)
                        .int8(TimeBlock::start)
                        .int8(TimeBlock::length),
                (block, row) -> new StoredSummary(
                        new TimeBlock(row.getLong(2), row.getLong(3) - row.getLong(2)), row.getBytes(4)));
    }

    void insert(String key, int kind, StoredSummary summary) {
        jdbc.sql("INSERT INTO summary (station, kind, start, stop, content) VALUES (?, ?, ?, ?, ?)")
                .params(key, kind, summary.block().start(), summary.block().stop(), summary.content())
                .update();
    }

    /** Deletes the summaries that overlap each station's range, and returns the stations that lost any. */
    Set<String> deleteOverlapping(List<Map.Entry<String, TimeRange>> ranges) {
        return Set.copyOf(jdbc.sql(DELETE_OVERLAPPING)
                .params(ColumnArrays.of(ranges)
                        .text(Map.Entry::getKey)
                        .int8(each -> each.getValue().fromMicros())
                        .int8(each -> each.getValue().toMicros())
                        .parameters())
                .query((row, index) -> row.getString(1))
                .list());
    }

    void deleteStations(Collection<String> keys) {
        jdbc.sql("DELETE FROM summary WHERE station IN (:keys)")
                .param("keys", keys)
                .update();
    }

    /** Call this before reading the rows for a new summary, so that {@link #expire} cannot run in between. */
    void lockForInsert() {
        jdbc.sql("LOCK summary IN ROW EXCLUSIVE MODE").update();
    }

    void expire(int kind, long upTo) {
        jdbc.sql("LOCK summary IN EXCLUSIVE MODE").update();
        jdbc.sql("DELETE FROM summary WHERE kind = ? AND start <= ?")
                .params(kind, upTo)
                .update();
    }
}

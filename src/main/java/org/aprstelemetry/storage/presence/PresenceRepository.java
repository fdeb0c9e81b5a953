package org.aprstelemetry.storage.presence;

import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aprstelemetry.platform.database.BatchQuery;
import org.aprstelemetry.platform.database.ColumnArrays;
import org.aprstelemetry.platform.database.CopyWriter;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The SQL for the table {@code presence}. It has no entity, because its rows are bytes that are handled by the thousand. */
@Component
final class PresenceRepository {

    private static final String AROUND = """
            SELECT q.n, p.hour, p.content
            FROM unnest(?::text[], ?::int[], ?::int[], ?::int[]) WITH ORDINALITY AS q (station, first, last, stored_until, n), LATERAL (
                (SELECT hour, content FROM presence WHERE station = q.station AND hour <= q.first ORDER BY hour DESC LIMIT 1)
                UNION ALL
                (SELECT hour, content FROM presence
                 WHERE least(q.last, q.stored_until) > q.first AND station = q.station AND hour > q.first AND hour <= q.last ORDER BY hour)
                UNION ALL
                (SELECT hour, content FROM presence
                 WHERE q.stored_until > q.last AND station = q.station AND hour > q.last ORDER BY hour LIMIT 1)) p""";

    private static final String SAVE = """
            INSERT INTO presence (station, hour, cell, moves, content)
            SELECT * FROM unnest(?::text[], ?::int[], ?::int[], ?::boolean[], ?::bytea[])
            ON CONFLICT (station, hour) DO UPDATE SET (cell, moves, content) = (excluded.cell, excluded.moves, excluded.content)""";

    private static final String DELETE_EACH = """
            DELETE FROM presence p USING unnest(?::text[], ?::int[], ?::int[]) AS q (station, first, last)
            WHERE p.station = ANY (ARRAY[q.station]) AND p.hour BETWEEN q.first AND q.last""";

    /** The last two hours are read whole. Of the hours before them, only each station's last row can matter. */
    private static final String LAST_ROWS = """
            SELECT station, hour, content FROM presence WHERE hour = ANY (:recent) AND %1$s
            UNION ALL
            SELECT p.* FROM (SELECT station, max(hour) AS hour FROM presence WHERE hour = ANY (:earlier) AND %1$s GROUP BY station) q,
                LATERAL (SELECT station, hour, content FROM presence WHERE station = q.station AND hour = q.hour OFFSET 0) p
            ORDER BY station, hour""";

    private static final String ROWS_OF_EACH = """
            SELECT p.* FROM unnest(:stations, :first, :last) AS q (station, first, last), LATERAL (
                SELECT station, hour, content FROM presence
                WHERE station = q.station AND hour BETWEEN q.first AND q.last AND %s ORDER BY hour) p""";

    private static final int FETCH_SIZE = 2000;

    private final JdbcClient jdbc;
    private final CopyWriter copy;

    PresenceRepository(JdbcClient jdbc, CopyWriter copy) {
        this.copy = copy;
        this.jdbc = jdbc;
    }

    /** A station's rows from one hour to another. */
    record Hours(String key, int first, int last) {}

    /** Returns each change's rows in order: the last one up to its start, those of its span, and the first one after it. */
    List<List<PresenceHour>> around(List<PresenceChange> changes) {
        return BatchQuery.each(
                jdbc,
                AROUND,
                changes,
                PresenceChange::needsStoredRows,
                columns -> columns.text(PresenceChange::key)
                        .int4(change -> PresenceHour.hourOf(change.span().fromMicros()))
                        .int4(change -> PresenceHour.hourOf(change.span().toMicros()))
                        .int4(change -> PresenceHour.hourOf(change.stored().lastHeard())),
                (change, row) -> PackedSightings.unpack(change.key(), row.getInt(2), row.getBytes(3)));
    }

    /** Many new rows are written with {@code COPY}, which an import needs for its speed. */
    void save(List<PresenceHour> added, List<PresenceHour> changed) {
        if (copy.isNeededFor(added)) {
            copy.copy(
                    "presence",
                    "station, hour, cell, moves, content",
                    added,
                    (row, out) -> out.text(row.key())
                            .int4(row.hour())
                            .int2(row.cell())
                            .bool(row.moves())
                            .bytes(PackedSightings.pack(row)));
            upsert(changed);
        } else {
            upsert(Stream.concat(added.stream(), changed.stream()).toList());
        }
    }

    private void upsert(List<PresenceHour> rows) {
        if (!rows.isEmpty()) {
            jdbc.sql(SAVE)
                    .params(ColumnArrays.of(rows)
                            .text(PresenceHour::key)
                            .int4(PresenceHour::hour)
                            .int4(PresenceHour::cell)
                            .bool(PresenceHour::moves)
                            .bytes(PackedSightings::pack)
                            .parameters())
                    .update();
        }
    }

    void delete(List<Hours> ranges) {
        if (!ranges.isEmpty()) {
            jdbc.sql(DELETE_EACH)
                    .params(ColumnArrays.of(ranges)
                            .text(Hours::key)
                            .int4(Hours::first)
                            .int4(Hours::last)
                            .parameters())
                    .update();
        }
    }

    void deleteStations(Collection<String> keys) {
        jdbc.sql("DELETE FROM presence WHERE station IN (:keys)")
                .param("keys", keys)
                .update();
    }

    void deleteBefore(int hour) {
        jdbc.sql("DELETE FROM presence WHERE hour < ?").param(hour).update();
    }

    /** Reads the rows that tell where stations stand at the end of some hours. Null stands for any cell, or any station. */
    void lastRows(
            int first,
            int last,
            @Nullable List<Integer> cells,
            @Nullable Collection<String> keys,
            Consumer<PresenceHour> each) {
        JdbcClient.StatementSpec query = jdbc.sql(
                        LAST_ROWS.formatted(inCells(cells) + (keys == null ? "" : " AND station = ANY (:stations)")))
                .param(
                        "recent",
                        IntStream.rangeClosed(Math.max(first, last - 1), last).toArray())
                .param("earlier", IntStream.range(first, last - 1).toArray())
                .param("stations", keys == null ? null : keys.toArray(String[]::new));
        read(query, cells, each);
    }

    /** Reads each station's rows in order. */
    void rows(List<Hours> wanted, @Nullable List<Integer> cells, boolean onlyMoving, Consumer<PresenceHour> each) {
        JdbcClient.StatementSpec query = jdbc.sql(
                        ROWS_OF_EACH.formatted(inCells(cells) + (onlyMoving ? " AND moves" : "")))
                .param("stations", wanted.stream().map(Hours::key).toArray(String[]::new))
                .param("first", wanted.stream().mapToInt(Hours::first).toArray())
                .param("last", wanted.stream().mapToInt(Hours::last).toArray());
        read(query, cells, each);
    }

    private static String inCells(@Nullable List<Integer> cells) {
        return cells == null ? "cell IS NOT NULL" : "cell = ANY (CAST(:cells AS smallint[]))";
    }

    private static void read(
            JdbcClient.StatementSpec query, @Nullable List<Integer> cells, Consumer<PresenceHour> each) {
        query.param("cells", cells == null ? null : cells.toArray(Integer[]::new))
                .withFetchSize(FETCH_SIZE)
                .query((RowCallbackHandler)
                        row -> each.accept(PackedSightings.unpack(row.getString(1), row.getInt(2), row.getBytes(3))));
    }
}

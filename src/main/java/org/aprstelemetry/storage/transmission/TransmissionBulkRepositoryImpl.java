package org.aprstelemetry.storage.transmission;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import org.aprstelemetry.model.order.Delays;
import org.aprstelemetry.model.order.Transmission;
import org.aprstelemetry.model.order.TransmitOrder;
import org.aprstelemetry.platform.database.BatchQuery;
import org.aprstelemetry.platform.database.ColumnArrays;
import org.aprstelemetry.platform.database.CopyWriter;
import org.aprstelemetry.storage.station.StationState;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;

class TransmissionBulkRepositoryImpl implements TransmissionBulkRepository {
    private static final String OF_KIND =
            "FROM transmission WHERE station = q.station AND kind = k.kind AND replaced_in IS NULL";

    /**
     * Loads the stored transmissions around each station's window, separately for each kind. It returns all that were
     * sent from {@code start} to the end of the window. For telemetry (kinds 0 and 1) it adds a margin of 20 samples on
     * either side, which is needed to detect restarts and missed samples. {@code start} is the earliest of:
     *
     * <ol>
     * <li>{@code read_back_to}, which is the start of the window unless the replay has asked for more;
     * <li>the 1,001st transmission before the window, or 12 hours before it if those hours have fewer;
     * <li>the oldest transmission of those 12 hours that was last heard in the window or in the 12 hours after it.
     * </ol>
     *
     * <p>For example, a station sends a sample each second, and the window is 12:00:00 to 12:00:16. Rule 2 gives
     * 11:43:19. But the stored sample with the timestamp 11:30:00 arrived late, at 12:00:05, so rule 3 moves
     * {@code start} to 11:30:00, and with the margin the result begins at 11:29:40. The conditions on {@code bounds},
     * which spans all the stations of the statement, do not change the result. They let PostgreSQL skip partitions.
     */
    private static final String NEIGHBOURS = """
            SELECT q.n, t.*
            FROM (SELECT station, n, has_telemetry, was_near, from_micros(read_back_to) AS read_back_to,
                         from_micros(first) AS window_from, from_micros(first - %3$d) AS delay_before,
                         from_micros(last) AS window_to, from_micros(last + %3$d) AS delay_after
                  FROM unnest(?::text[], ?::bigint[], ?::bigint[], ?::bigint[], ?::boolean[], ?::boolean[])
                      WITH ORDINALITY AS q (station, first, last, read_back_to, has_telemetry, was_near, n) OFFSET 0) q,
                (SELECT ?::timestamptz, ?::timestamptz, ?::timestamptz, ?::timestamptz)
                    AS bounds (margin_from, main_from, main_to, margin_to),
                unnest(CASE WHEN NOT q.was_near THEN '{0,1}' WHEN q.has_telemetry THEN '{0,1,2,3,4}'
                            ELSE '{2,3,4}' END::smallint[]) AS k (kind),
                LATERAL (SELECT least(
                    q.read_back_to,
                    coalesce((SELECT time %2$s AND time BETWEEN main_from AND main_to
                              AND time >= delay_before AND time < window_from AND coalesce(received_at, time) < window_from
                              ORDER BY time DESC OFFSET %4$d LIMIT 1), delay_before),
                    (SELECT min(time) FROM (SELECT time %2$s AND time BETWEEN main_from AND main_to
                        AND time >= delay_before AND time < window_from AND last_heard BETWEEN window_from AND delay_after
                        ORDER BY last_heard) heard_later)
                    ) AS start OFFSET 0) s,
                LATERAL (
                    (SELECT %1$s %2$s AND time BETWEEN main_from AND main_to AND time BETWEEN s.start AND window_to)
                    UNION ALL
                    (SELECT %1$s %2$s AND k.kind <= 1 AND time BETWEEN margin_from AND main_to AND time < s.start
                     ORDER BY time DESC, rank DESC, digest DESC LIMIT %5$d)
                    UNION ALL
                    (SELECT %1$s %2$s AND k.kind <= 1 AND time BETWEEN main_from AND margin_to AND time > window_to
                     ORDER BY time, rank, digest LIMIT %5$d)) t
            """.formatted(
            TransmissionEntity.COLUMNS, OF_KIND, Delays.MAX_DELAY, TransmitOrder.MAX_LOOK_BACK, TransmitOrder.MARGIN);

    private static final String LAST = """
            SELECT q.n, t.*
            FROM unnest(?::text[], ?::text[], ?::bigint[], ?::bigint[]) WITH ORDINALITY AS q (station, attribute, first, last, n),
                LATERAL (
                    SELECT t.* FROM unnest(CASE q.attribute WHEN 'STATUS' THEN '{4}' WHEN 'READINGS' THEN '{0,1,2,3,4}'
                                                        ELSE '{0,1,2,3}' END::smallint[]) AS k (kind),
                        LATERAL (SELECT %s %s AND time BETWEEN from_micros(q.first) AND from_micros(q.last) AND time BETWEEN ? AND ?
                                   AND CASE q.attribute WHEN 'POSITION' THEN latitude_e6 IS NOT NULL WHEN 'KILL' THEN killed
                                                    WHEN 'WEATHER' THEN weather IS NOT NULL
                                                    WHEN 'READINGS' THEN readings IS NOT NULL ELSE true END
                                 ORDER BY time DESC, rank DESC, digest DESC LIMIT 1) t
                    ORDER BY time DESC, t.kind DESC LIMIT 1) t
            """.formatted(TransmissionEntity.COLUMNS, OF_KIND);

    /**
     * A removed row is only marked as replaced, because cursors on older revisions still read it. {@code num_nulls}
     * stands in for {@code IS NULL}, which a planner without statistics expects to match almost no rows, so that it
     * would scan the table once for each change.
     */
    private static final String AMEND = """
            UPDATE transmission t
            SET (replaced_in, late, unchanged, restart, missed, copies, last_heard)
                = (q.replaced_in, nullif(q.late, false), nullif(q.unchanged, false), nullif(q.restart, false), q.missed,
                   q.copies::bigint[], from_micros(q.last_heard))
            FROM unnest(?::text[], ?::int[], ?::bigint[], ?::int[], ?::int[], ?::bigint[],
                        ?::boolean[], ?::boolean[], ?::boolean[], ?::int[], ?::text[], ?::bigint[])
                AS q (station, kind, time, rank, digest, replaced_in, late, unchanged, restart, missed, copies, last_heard)
            WHERE t.station = ANY (ARRAY[q.station]) AND num_nulls(t.replaced_in) > 0 AND t.time BETWEEN ? AND ?
              AND (t.kind, t.time, t.rank, t.digest) = (q.kind, from_micros(q.time), q.rank, q.digest)
            """;

    private final JdbcClient jdbc;
    private final CopyWriter bulk;

    TransmissionBulkRepositoryImpl(JdbcClient jdbc, CopyWriter bulk) {
        this.jdbc = jdbc;
        this.bulk = bulk;
    }

    private record Update(StationState station, Transmission transmission, boolean removed) {
        long time() {
            return transmission.time();
        }

        @Nullable
        Long lastHeard() {
            return removed || transmission.lastHeard() <= time() ? null : transmission.lastHeard();
        }

        /** The copies as an array literal, because PostgreSQL has no arrays of arrays with different lengths. */
        @Nullable
        String copies() {
            return transmission.copies().isEmpty()
                    ? null
                    : transmission.copies().stream().map(String::valueOf).collect(joining(",", "{", "}"));
        }
    }

    @Override
    public List<List<Transmission>> neighbours(List<NeighbourQuery> queries) {
        return BatchQuery.each(
                jdbc,
                NEIGHBOURS,
                queries,
                NeighbourQuery::mayMatchRows,
                columns -> columns.text(each -> each.station().key())
                        .int8(NeighbourQuery::from)
                        .int8(NeighbourQuery::to)
                        .int8(NeighbourQuery::readBackTo)
                        .bool(each -> each.station().hasTelemetry())
                        .bool(NeighbourQuery::wasHeardNearby)
                        .earliest(each -> each.station().hasTelemetry()
                                ? each.station().earliest()
                                : each.earliestWithoutMargin())
                        .earliest(NeighbourQuery::earliestWithoutMargin)
                        .latest(NeighbourQuery::to)
                        .latest(each -> each.station().lastHeard()),
                (each, row) -> new TransmissionEntity(each.station().key(), row).transmission());
    }

    @Override
    public List<List<Transmission>> last(List<LatestQuery> queries) {
        return BatchQuery.each(
                jdbc,
                LAST,
                queries,
                each -> true,
                columns -> columns.text(each -> each.station().key())
                        .text(each -> each.attribute().name())
                        .int8(LatestQuery::notBefore)
                        .int8(each -> each.station().lastHeard())
                        .earliest(LatestQuery::notBefore)
                        .latest(each -> each.station().lastHeard()),
                (each, row) -> new TransmissionEntity(each.station().key(), row).transmission());
    }

    @Override
    public void copyAll(List<TransmissionEntity> rows) {
        bulk.copy("transmission", TransmissionEntity.ALL_COLUMNS, rows, TransmissionEntity::copyTo);
    }

    @Override
    public void amend(List<StationChanges> revisions) {
        List<Update> rows = new ArrayList<>();
        for (StationChanges revised : revisions) {
            revised.changes().removed().forEach(each -> rows.add(new Update(revised.station(), each, true)));
            revised.changes().amended().forEach(each -> rows.add(new Update(revised.station(), each, false)));
        }
        if (rows.isEmpty()) {
            return;
        }
        jdbc.sql(AMEND)
                .params(ColumnArrays.of(rows)
                        .text(row -> row.station().key())
                        .int4(row -> StoredCodes.of(row.transmission().kind()))
                        .int8(Update::time)
                        .int4(row -> row.transmission().rank())
                        .int4(row -> row.transmission().first().digest())
                        .int8(row -> row.removed() ? row.station().revision() : null)
                        .bool(row -> row.transmission().late())
                        .bool(row -> row.transmission().unchanged())
                        .bool(row -> row.transmission().continuity().restart())
                        .int4(row -> TransmissionEntity.missed(row.transmission()))
                        .text(Update::copies)
                        .int8(Update::lastHeard)
                        .earliest(Update::time)
                        .latest(Update::time)
                        .parameters())
                .update();
    }
}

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
     * For each kind, all from a floor to the end of the stretch, and for samples a margin on either side. The floor
     * takes in the past that the stretch is compared with, and whatever was heard in the stretch though sent before.
     */
    private static final String NEIGHBOURS = """
            SELECT q.n, t.*
            FROM (SELECT station, n, from_micros(first) AS first, from_micros(last) AS last, from_micros(deepest) AS deepest,
                         from_micros(first - %3$d) AS reach_back, from_micros(last + %3$d) AS reach_on, sampled
                  FROM unnest(?::text[], ?::bigint[], ?::bigint[], ?::bigint[], ?::boolean[])
                      WITH ORDINALITY AS q (station, first, last, deepest, sampled, n) OFFSET 0) q,
                (SELECT ?::timestamptz, ?::timestamptz, ?::timestamptz, ?::timestamptz) AS b (earliest, near, until, latest),
                unnest(CASE WHEN q.sampled THEN '{0,1,2,3,4}' ELSE '{2,3,4}' END::smallint[]) AS k (kind),
                LATERAL (SELECT least(
                    q.deepest,
                    coalesce((SELECT time %2$s AND time BETWEEN b.near AND b.until AND time >= q.reach_back AND time < q.first
                              AND coalesce(received_at, time) < q.first ORDER BY time DESC OFFSET %4$d LIMIT 1), q.reach_back),
                    (SELECT min(time) FROM (SELECT time %2$s AND time BETWEEN b.near AND b.until AND time >= q.reach_back
                        AND time < q.first AND last_heard BETWEEN q.first AND q.reach_on ORDER BY last_heard) later)
                    ) AS floor OFFSET 0) f,
                LATERAL (
                    (SELECT %1$s %2$s AND time BETWEEN b.near AND b.until AND time BETWEEN f.floor AND q.last)
                    UNION ALL
                    (SELECT %1$s %2$s AND k.kind <= 1 AND time BETWEEN b.earliest AND b.until AND time < f.floor
                     ORDER BY time DESC, rank DESC, digest DESC LIMIT %5$d)
                    UNION ALL
                    (SELECT %1$s %2$s AND k.kind <= 1 AND time BETWEEN b.near AND b.latest AND time > q.last
                     ORDER BY time, rank, digest LIMIT %5$d)) t
            """.formatted(
                    TransmissionEntity.COLUMNS, OF_KIND, Delays.MAX_DELAY, TransmitOrder.DEPTH, TransmitOrder.MARGIN);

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
     * A removed row is only marked, and left for the readers of older revisions. A planner without statistics would take
     * {@code IS NULL} to leave hardly any row, and go through the table once for each change.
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

    private record Row(StationState station, Transmission transmission, boolean removed) {
        long time() {
            return transmission.time();
        }

        @Nullable
        Long lastHeard() {
            return removed || transmission.lastHeard() <= time() ? null : transmission.lastHeard();
        }

        /** As an array's text, since arrays of several lengths cannot travel in one. */
        @Nullable
        String copies() {
            return transmission.copies().isEmpty()
                    ? null
                    : transmission.copies().stream().map(String::valueOf).collect(joining(",", "{", "}"));
        }
    }

    @Override
    public List<List<Transmission>> neighbours(List<NeighbourQuery> wanted) {
        return BatchQuery.each(
                jdbc,
                NEIGHBOURS,
                wanted,
                NeighbourQuery::mayHoldAny,
                columns -> columns.text(each -> each.station().key())
                        .int8(NeighbourQuery::from)
                        .int8(NeighbourQuery::to)
                        .int8(NeighbourQuery::deepest)
                        .bool(each -> each.station().hasTelemetry())
                        .earliest(each ->
                                each.station().hasTelemetry() ? each.station().earliest() : each.nearest())
                        .earliest(NeighbourQuery::nearest)
                        .latest(NeighbourQuery::to)
                        .latest(each -> each.station().lastHeard()),
                (each, row) -> new TransmissionEntity(each.station().key(), row).transmission());
    }

    @Override
    public List<List<Transmission>> last(List<LatestQuery> wanted) {
        return BatchQuery.each(
                jdbc,
                LAST,
                wanted,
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
        List<Row> rows = new ArrayList<>();
        for (StationChanges revised : revisions) {
            revised.changes().removed().forEach(each -> rows.add(new Row(revised.station(), each, true)));
            revised.changes().amended().forEach(each -> rows.add(new Row(revised.station(), each, false)));
        }
        if (rows.isEmpty()) {
            return;
        }
        jdbc.sql(AMEND)
                .params(ColumnArrays.of(rows)
                        .text(row -> row.station().key())
                        .int4(row -> StoredCodes.of(row.transmission().kind()))
                        .int8(Row::time)
                        .int4(row -> row.transmission().rank())
                        .int4(row -> row.transmission().first().digest())
                        .int8(row -> row.removed() ? row.station().revision() : null)
                        .bool(row -> row.transmission().late())
                        .bool(row -> row.transmission().unchanged())
                        .bool(row -> row.transmission().continuity().restart())
                        .int4(row -> TransmissionEntity.missed(row.transmission()))
                        .text(Row::copies)
                        .int8(Row::lastHeard)
                        .earliest(Row::time)
                        .latest(Row::time)
                        .parameters())
                .update();
    }
}

package org.aprstelemetry.storage.transmission;

import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.aprstelemetry.model.Direction;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.PagePosition;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.platform.database.ColumnArrays;
import org.springframework.jdbc.core.simple.JdbcClient;

class TransmissionScanImpl implements TransmissionScan {

    /** Each station's kinds are read one by one, in the order of their index. */
    private static final String SCAN = """
            SELECT q.station, t.*
            FROM unnest(?::text[], ?::bigint[]) AS q (station, revision), unnest('%2$s'::smallint[]) AS k (kind), LATERAL (
                SELECT %1$s FROM transmission
                WHERE station = q.station AND kind = k.kind AND time BETWEEN ? AND ? AND %3$s
                  AND added_in <= q.revision AND (replaced_in IS NULL OR replaced_in > q.revision)
                  AND (time, kind, rank, digest) %4$s (?, ?, ?, ?)
                ORDER BY time %5$s, rank %5$s, digest %5$s LIMIT ?) t
            ORDER BY time %5$s, t.kind %5$s, rank %5$s, digest %5$s LIMIT ?""";

    private static final String COUNT = """
            SELECT count(*) FROM (
                SELECT FROM unnest(?::text[]) AS q (station), unnest('%s'::smallint[]) AS k (kind), LATERAL (
                    SELECT FROM transmission
                    WHERE station = q.station AND kind = k.kind AND time BETWEEN ? AND ? AND %s AND replaced_in IS NULL
                    ORDER BY time) t
                LIMIT ?) t""";

    private final JdbcClient jdbc;

    TransmissionScanImpl(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    @Override
    public List<StationTransmission> scan(HistoryQuery scan) {
        PagePosition at = scan.past();
        TimeRange rest = at.rest(scan.range(), scan.order());
        String sql = SCAN.formatted(
                TransmissionEntity.COLUMNS,
                scan.holding().kinds,
                scan.holding().condition,
                scan.order() == Direction.ASC ? ">" : "<",
                scan.order());
        return jdbc.sql(sql)
                .params(ColumnArrays.of(scan.revisions().entrySet())
                        .text(Map.Entry::getKey)
                        .int8(Map.Entry::getValue)
                        .parameters())
                .params(rest.from().atOffset(ZoneOffset.UTC), rest.to().atOffset(ZoneOffset.UTC))
                .params(Micros.toInstant(at.time()).atOffset(ZoneOffset.UTC), at.kind(), at.rank(), at.digest())
                .params(scan.limit(), scan.limit())
                .query((row, index) -> {
                    String station = row.getString(1);
                    return new StationTransmission(station, new TransmissionEntity(station, row).transmission());
                })
                .list();
    }

    @Override
    public int count(List<String> keys, RequiredContent holding, TimeRange range, int limit) {
        return jdbc.sql(COUNT.formatted(holding.kinds, holding.condition))
                .params(
                        keys.toArray(String[]::new),
                        range.from().atOffset(ZoneOffset.UTC),
                        range.to().atOffset(ZoneOffset.UTC),
                        limit)
                .query(Integer.class)
                .single();
    }
}

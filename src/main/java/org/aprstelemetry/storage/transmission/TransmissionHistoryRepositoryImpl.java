package org.aprstelemetry.storage.transmission;

import jakarta.persistence.EntityManager;
import jakarta.persistence.Query;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.IntStream;
import org.aprstelemetry.model.Direction;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.PagePosition;
import org.aprstelemetry.model.TimeRange;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.support.TransactionSynchronizationManager;

class TransmissionHistoryRepositoryImpl implements TransmissionHistoryRepository {

    /** Each station's kinds are read one by one, in the order of their index. */
    private static final String PAGE = """
            SELECT t.* FROM unnest(?::text[], ?::bigint[]) AS q (station, revision), unnest('%2$s'::smallint[]) AS k (kind), LATERAL (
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
    private final EntityManager entities;

    TransmissionHistoryRepositoryImpl(JdbcClient jdbc, EntityManager entities) {
        this.jdbc = jdbc;
        this.entities = entities;
    }

    @Override
    public List<TransmissionEntity> findPage(HistoryQuery query) {
        Query page = entities.createNativeQuery(sql(query), TransmissionEntity.class);
        List<Object> parameters = parameters(query);
        IntStream.range(0, parameters.size()).forEach(i -> page.setParameter(i + 1, parameters.get(i)));
        List<?> rows = page.getResultList();
        if (TransactionSynchronizationManager.isActualTransactionActive()) {
            // A writer amends rows by SQL, so JPA must not keep them.
            rows.forEach(entities::detach);
        }
        return rows.stream().map(TransmissionEntity.class::cast).toList();
    }

    @Override
    public List<TransmissionEntity> scan(HistoryQuery query) {
        return jdbc.sql(sql(query))
                .params(parameters(query))
                .query((row, index) -> new TransmissionEntity(row.getString(1), row))
                .list();
    }

    @Override
    public int count(List<String> keys, RequiredContent required, TimeRange range, int limit) {
        return jdbc.sql(COUNT.formatted(required.kinds, required.condition))
                .params(
                        keys.toArray(String[]::new),
                        range.from().atOffset(ZoneOffset.UTC),
                        range.to().atOffset(ZoneOffset.UTC),
                        limit)
                .query(Integer.class)
                .single();
    }

    private static String sql(HistoryQuery query) {
        return PAGE.formatted(
                TransmissionEntity.ALL_COLUMNS,
                query.required().kinds,
                query.required().condition,
                query.order() == Direction.ASC ? ">" : "<",
                query.order());
    }

    private static List<Object> parameters(HistoryQuery query) {
        PagePosition at = query.past();
        TimeRange rest = at.rest(query.range(), query.order());
        return List.of(
                query.revisions().keySet().toArray(String[]::new),
                query.revisions().values().toArray(Long[]::new),
                rest.from().atOffset(ZoneOffset.UTC),
                rest.to().atOffset(ZoneOffset.UTC),
                Micros.toInstant(at.time()).atOffset(ZoneOffset.UTC),
                at.kind(),
                at.rank(),
                at.digest(),
                query.limit(),
                query.limit());
    }
}

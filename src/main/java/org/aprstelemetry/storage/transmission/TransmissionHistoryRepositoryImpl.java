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
import org.aprstelemetry.model.order.Transmission;
import org.aprstelemetry.platform.database.BatchQuery;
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

    private static final String LAST_OF_EACH = """
            SELECT q.n, t.* FROM unnest(?::text[], ?::bigint[], ?::bigint[], ?::bigint[], ?::int[], ?::int[], ?::int[])
                WITH ORDINALITY AS q (station, revision, first, last, past_kind, past_rank, past_digest, n), LATERAL (
                SELECT t.* FROM unnest('%2$s'::smallint[]) AS k (kind), LATERAL (
                    SELECT %1$s FROM transmission
                    WHERE station = q.station AND kind = k.kind AND time BETWEEN from_micros(q.first) AND from_micros(q.last)
                        AND time BETWEEN ? AND ? AND %3$s
                        AND added_in <= q.revision AND (replaced_in IS NULL OR replaced_in > q.revision)
                        AND (time, kind, rank, digest) < (from_micros(q.last), past_kind, past_rank, past_digest)
                    ORDER BY time DESC, rank DESC, digest DESC LIMIT 1) t
                ORDER BY time DESC, t.kind DESC LIMIT 1) t""";

    private static final String ALL_OF_EACH = """
            SELECT q.n, t.* FROM unnest(?::text[], ?::bigint[], ?::bigint[]) WITH ORDINALITY AS q (station, first, last, n),
                unnest('%2$s'::smallint[]) AS k (kind), LATERAL (
                    SELECT %1$s FROM transmission
                    WHERE station = q.station AND kind = k.kind AND time BETWEEN from_micros(q.first) AND from_micros(q.last)
                        AND time BETWEEN ? AND ? AND %3$s AND replaced_in IS NULL
                    ORDER BY time) t
            ORDER BY time, t.kind, rank, digest""";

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

    @Override
    public List<List<Transmission>> lastOfEach(RequiredContent required, List<HistoryQuery> queries) {
        return BatchQuery.each(
                jdbc,
                LAST_OF_EACH.formatted(TransmissionEntity.COLUMNS, required.kinds, required.condition),
                queries,
                query -> true,
                columns -> columns.text(HistoryQuery::onlyStation)
                        .int8(query -> query.revisions().get(query.onlyStation()))
                        .int8(query -> query.range().fromMicros())
                        .int8(query -> query.past().time())
                        .int4(query -> query.past().kind())
                        .int4(query -> query.past().rank())
                        .int4(query -> query.past().digest())
                        .earliest(query -> query.range().fromMicros())
                        .latest(query -> query.past().time()),
                (query, row) -> new TransmissionEntity(query.onlyStation(), row).transmission());
    }

    @Override
    public List<List<Transmission>> allOfEach(String key, RequiredContent required, List<TimeRange> ranges) {
        return BatchQuery.each(
                jdbc,
                ALL_OF_EACH.formatted(TransmissionEntity.COLUMNS, required.kinds, required.condition),
                ranges,
                range -> true,
                columns -> columns.text(range -> key)
                        .int8(TimeRange::fromMicros)
                        .int8(TimeRange::toMicros)
                        .earliest(TimeRange::fromMicros)
                        .latest(TimeRange::toMicros),
                (range, row) -> new TransmissionEntity(key, row).transmission());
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

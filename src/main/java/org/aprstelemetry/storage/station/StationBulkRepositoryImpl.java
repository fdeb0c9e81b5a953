package org.aprstelemetry.storage.station;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.aprstelemetry.platform.database.ColumnArrays;
import org.springframework.jdbc.core.simple.JdbcClient;

class StationBulkRepositoryImpl implements StationBulkRepository {
    private static final String READ = """
            SELECT s.key, name, to_micros(first_heard), to_micros(last_heard), revision, has_telemetry,
                   derived_by, to_micros(rebuild_from), to_micros(killed_at), to_micros(status_time), status_packet,
                   to_micros(weather_time), weather_packet, to_micros(position_time), position_packet, latitude, longitude,
                   rebuild_rule, to_micros(readings_time), readings_packet, unsummarised
            FROM unnest(?::text[]) AS q (key), LATERAL (SELECT * FROM station WHERE key = q.key OFFSET 0) s
            """;

    private static final String COLUMNS = """
            name, first_heard, last_heard, revision, has_telemetry, derived_by, rebuild_rule, rebuild_from, killed, killed_at,
            status_time, status_packet, weather_time, weather_packet, position_time, position_packet, latitude, longitude,
            readings_time, readings_packet, unsummarised""";

    private static final String VALUES = """
            q.name, from_micros(first), from_micros(last), q.revision, telemetry, rule, q.rebuild_rule, from_micros(rebuild),
            q.killed,
            from_micros(kill), from_micros(status), q.status_packet, from_micros(weather), q.weather_packet,
            from_micros(placed), q.position_packet, q.latitude, q.longitude, from_micros(measured), q.readings_packet,
            q.unsummarised""";

    private static final String MERGE = """
            MERGE INTO station s
            USING unnest(?::text[], ?::text[], ?::bigint[], ?::bigint[], ?::bigint[], ?::boolean[], ?::int[], ?::int[], ?::bigint[],
                         ?::boolean[], ?::bigint[], ?::bigint[], ?::bytea[], ?::bigint[], ?::bytea[],
                         ?::bigint[], ?::bytea[], ?::float8[], ?::float8[], ?::bigint[], ?::bytea[], ?::int[])
                AS q (key, name, first, last, revision, telemetry, rule, rebuild_rule, rebuild, killed, kill, status, status_packet,
                      weather, weather_packet, placed, position_packet, latitude, longitude, measured, readings_packet,
                      unsummarised)
            ON s.key = q.key
            WHEN NOT MATCHED THEN INSERT (key, %1$s) VALUES (q.key, %2$s)
            WHEN MATCHED THEN UPDATE SET (%1$s) = (%2$s)
            """.formatted(COLUMNS, VALUES);

    private final JdbcClient jdbc;

    StationBulkRepositoryImpl(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    @Override
    public List<StationState> states(Collection<String> keys) {
        return jdbc.sql(READ)
                .params(ColumnArrays.of(keys).text(key -> key).parameters())
                .query((row, index) -> state(row))
                .list();
    }

    @Override
    public void merge(Collection<StationState> states) {
        jdbc.sql(MERGE)
                .params(ColumnArrays.of(states)
                        .text(StationState::key)
                        .text(StationState::name)
                        .int8(StationState::firstHeard)
                        .int8(StationState::lastHeard)
                        .int8(StationState::revision)
                        .bool(StationState::hasTelemetry)
                        .int4(state -> state.progress().rule())
                        .int4(state -> state.progress().rebuildRule())
                        .int8(state -> state.progress().rebuildFrom())
                        .bool(StationState::isKilled)
                        .int8(state -> state.latest(StationAttribute.KILL, LatestPacket::time))
                        .int8(state -> state.latest(StationAttribute.STATUS, LatestPacket::time))
                        .bytes(state -> state.latest(StationAttribute.STATUS, LatestPacket::packet))
                        .int8(state -> state.latest(StationAttribute.WEATHER, LatestPacket::time))
                        .bytes(state -> state.latest(StationAttribute.WEATHER, LatestPacket::packet))
                        .int8(state -> state.latest(StationAttribute.POSITION, LatestPacket::time))
                        .bytes(state -> state.latest(StationAttribute.POSITION, LatestPacket::packet))
                        .float8(state -> state.latest(StationAttribute.POSITION, LatestPacket::latitude))
                        .float8(state -> state.latest(StationAttribute.POSITION, LatestPacket::longitude))
                        .int8(state -> state.latest(StationAttribute.READINGS, LatestPacket::time))
                        .bytes(state -> state.latest(StationAttribute.READINGS, LatestPacket::packet))
                        .int4(StationState::unsummarised)
                        .parameters())
                .update();
    }

    private static StationState state(ResultSet row) throws SQLException {
        Map<StationAttribute, LatestPacket> latest = new EnumMap<>(StationAttribute.class);
        if (row.getObject(9) != null) {
            latest.put(StationAttribute.KILL, new LatestPacket(row.getLong(9), null, null, null));
        }
        if (row.getObject(10) != null) {
            latest.put(StationAttribute.STATUS, new LatestPacket(row.getLong(10), row.getBytes(11), null, null));
        }
        if (row.getObject(12) != null) {
            latest.put(StationAttribute.WEATHER, new LatestPacket(row.getLong(12), row.getBytes(13), null, null));
        }
        if (row.getObject(14) != null) {
            latest.put(
                    StationAttribute.POSITION,
                    new LatestPacket(row.getLong(14), row.getBytes(15), row.getDouble(16), row.getDouble(17)));
        }
        if (row.getObject(19) != null) {
            latest.put(StationAttribute.READINGS, new LatestPacket(row.getLong(19), row.getBytes(20), null, null));
        }
        return new StationState(
                row.getString(1),
                row.getString(2),
                row.getLong(3),
                row.getLong(4),
                row.getLong(5),
                row.getBoolean(6),
                latest,
                new RebuildProgress(row.getInt(7), row.getObject(18, Integer.class), row.getObject(8, Long.class)),
                row.getInt(21));
    }
}

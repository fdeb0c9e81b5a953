package org.aprstelemetry.storage.station;

import static java.util.Objects.requireNonNull;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.aprstelemetry.platform.database.ColumnArrays;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;

class StationBulkRepositoryImpl implements StationBulkRepository {
    private static final String READ = """
            SELECT s.key, name, to_micros(first_heard), to_micros(last_heard), revision, has_telemetry, derived_by,
                to_micros(rebuild_from), to_micros(killed_at), to_micros(status_time), status_packet, to_micros(weather_time),
                weather_packet, to_micros(position_time), position_packet, latitude, longitude, rebuild_rule,
                to_micros(readings_time), readings_packet, unsummarised, symbol, several_places
            FROM unnest(?::text[]) AS q (key), LATERAL (SELECT * FROM station WHERE key = q.key OFFSET 0) s
            """;

    private static final String COLUMNS = """
            name, first_heard, last_heard, revision, has_telemetry, derived_by, rebuild_rule, rebuild_from, killed, killed_at,
            status_time, status_packet, weather_time, weather_packet, position_time, position_packet, latitude, longitude,
            readings_time, readings_packet, unsummarised, symbol, several_places""";

    private static final String VALUES = """
            q.name, from_micros(first), from_micros(last), q.revision, telemetry, rule, q.rebuild_rule, from_micros(rebuild),
            q.killed,
            from_micros(kill), from_micros(status), q.status_packet, from_micros(weather), q.weather_packet,
            from_micros(placed), q.position_packet, q.latitude, q.longitude, from_micros(measured), q.readings_packet,
            q.unsummarised, q.symbol, q.several_places""";

    /** The arrays are unnested in a select list, because in {@code FROM} each would first be copied to a table of its own. */
    private static final String MERGE = """
            MERGE INTO station s
            USING (SELECT unnest(?::text[]), unnest(?::text[]), unnest(?::bigint[]), unnest(?::bigint[]), unnest(?::bigint[]),
                          unnest(?::boolean[]), unnest(?::int[]), unnest(?::int[]), unnest(?::bigint[]), unnest(?::boolean[]),
                          unnest(?::bigint[]), unnest(?::bigint[]), unnest(?::bytea[]), unnest(?::bigint[]), unnest(?::bytea[]),
                          unnest(?::bigint[]), unnest(?::bytea[]), unnest(?::float8[]), unnest(?::float8[]), unnest(?::bigint[]),
                          unnest(?::bytea[]), unnest(?::int[]), unnest(?::text[]), unnest(?::boolean[]))
                AS q (key, name, first, last, revision, telemetry, rule, rebuild_rule, rebuild, killed, kill, status, status_packet,
                      weather, weather_packet, placed, position_packet, latitude, longitude, measured, readings_packet,
                      unsummarised, symbol, several_places)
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
                        .text(state -> state.latest(StationAttribute.POSITION, LatestPacket::symbol))
                        .bool(StationState::inSeveralPlaces)
                        .parameters())
                .update();
    }

    private static StationState state(ResultSet row) throws SQLException {
        Map<StationAttribute, LatestPacket> latest = new EnumMap<>(StationAttribute.class);
        Long killed = micros(row, 9);
        if (killed != null) {
            latest.put(StationAttribute.KILL, LatestPacket.of(killed, null));
        }
        Long placed = micros(row, 14);
        if (placed != null) {
            latest.put(
                    StationAttribute.POSITION,
                    LatestPacket.ofPosition(
                            placed, row.getBytes(15), row.getDouble(16), row.getDouble(17), row.getString(22)));
        }
        readPacket(row, 10, StationAttribute.STATUS, latest);
        readPacket(row, 12, StationAttribute.WEATHER, latest);
        readPacket(row, 19, StationAttribute.READINGS, latest);
        return new StationState(
                row.getString(1),
                row.getString(2),
                requireNonNull(micros(row, 3)),
                requireNonNull(micros(row, 4)),
                row.getLong(5),
                row.getBoolean(6),
                latest,
                new RebuildProgress(row.getInt(7), row.getObject(18, Integer.class), micros(row, 8)),
                row.getInt(21),
                row.getBoolean(23));
    }

    /** The time is in this column, and the packet in the next. */
    private static void readPacket(
            ResultSet row, int column, StationAttribute attribute, Map<StationAttribute, LatestPacket> latest)
            throws SQLException {
        Long time = micros(row, column);
        if (time != null) {
            latest.put(attribute, LatestPacket.of(time, row.getBytes(column + 1)));
        }
    }

    private static @Nullable Long micros(ResultSet row, int column) throws SQLException {
        long time = row.getLong(column);
        return row.wasNull() ? null : time;
    }
}

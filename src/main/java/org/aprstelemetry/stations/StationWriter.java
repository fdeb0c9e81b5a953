package org.aprstelemetry.stations;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.aprstelemetry.platform.database.Columns;
import org.aprstelemetry.platform.database.Locks;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** Locks the stations of a batch, and saves their latest state. */
@Component
public final class StationWriter {
    private static final String READ = """
            SELECT q.n, to_micros(last_heard), revision, to_micros(position_time), to_micros(status_time),
                   to_micros(weather_time), latitude, longitude
            FROM unnest(?::text[]) WITH ORDINALITY AS q (key, n), LATERAL (SELECT * FROM station WHERE key = q.key OFFSET 0) s
            """;

    private static final String SAVE = """
            MERGE INTO station s
            USING unnest(?::text[], ?::text[], ?::bigint[], ?::bigint[], ?::bigint[], ?::bigint[], ?::bigint[], ?::float8[],
                         ?::float8[], ?::bytea[], ?::bigint[], ?::bytea[], ?::bigint[], ?::bytea[])
                AS q (key, name, heard, revision, killed, alive, placed, latitude, longitude,
                      position_packet, status, status_packet, weather, weather_packet)
            ON s.key = q.key
            WHEN NOT MATCHED THEN
                INSERT (key, name, last_heard, revision, killed_at, alive_at, position_time, latitude, longitude,
                        position_packet, status_time, status_packet, weather_time, weather_packet)
                VALUES (key, name, from_micros(heard), revision, from_micros(killed), from_micros(alive),
                        from_micros(placed), latitude, longitude, position_packet,
                        from_micros(status), status_packet, from_micros(weather), weather_packet)
            WHEN MATCHED THEN UPDATE SET
                name = least(s.name, q.name COLLATE "C"),
                last_heard = greatest(s.last_heard, from_micros(q.heard)),
                revision = q.revision,
                killed_at = greatest(s.killed_at, from_micros(q.killed)),
                alive_at = greatest(s.alive_at, from_micros(q.alive)),
                position_time = coalesce(from_micros(q.placed), s.position_time),
                latitude = coalesce(q.latitude, s.latitude),
                longitude = coalesce(q.longitude, s.longitude),
                position_packet = coalesce(q.position_packet, s.position_packet),
                status_time = coalesce(from_micros(q.status), s.status_time),
                status_packet = coalesce(q.status_packet, s.status_packet),
                weather_time = coalesce(from_micros(q.weather), s.weather_time),
                weather_packet = coalesce(q.weather_packet, s.weather_packet)
            """;

    private final JdbcTemplate jdbc;
    private final Locks locks;

    StationWriter(JdbcTemplate jdbc, Locks locks) {
        this.jdbc = jdbc;
        this.locks = locks;
    }

    /** Holds the stations until the transaction ends, and tells each batch what is stored. */
    public void lock(List<StationBatch> batches) {
        locks.stations(batches.stream().map(StationBatch::key).toList());
        jdbc.query(
                READ,
                row -> {
                    batches.get(row.getInt(1) - 1)
                            .setStored(new StationState(
                                    row.getLong(2),
                                    row.getLong(3),
                                    time(row, 4),
                                    time(row, 5),
                                    time(row, 6),
                                    row.getObject(7, Double.class),
                                    row.getObject(8, Double.class)));
                },
                Columns.of(batches).text(StationBatch::key).parameters());
    }

    public void save(List<StationBatch> batches) {
        jdbc.update(
                SAVE,
                Columns.of(batches.stream().map(StationChange::of).toList())
                        .text(StationChange::key)
                        .text(StationChange::name)
                        .int8(StationChange::lastHeard)
                        .int8(StationChange::revision)
                        .int8(StationChange::killedAt)
                        .int8(StationChange::aliveAt)
                        .int8(change -> change.position().time())
                        .float8(change -> change.position().latitude())
                        .float8(change -> change.position().longitude())
                        .bytes(change -> change.position().packet())
                        .int8(change -> change.status().time())
                        .bytes(change -> change.status().packet())
                        .int8(change -> change.weather().time())
                        .bytes(change -> change.weather().packet())
                        .parameters());
    }

    /** Returns whether the station was known. */
    public boolean forget(String key) {
        jdbc.update("DELETE FROM reception WHERE station = ?", key);
        return jdbc.update("DELETE FROM station WHERE key = ?", key) > 0;
    }

    private static long time(ResultSet row, int column) throws SQLException {
        long micros = row.getLong(column);
        return row.wasNull() ? StationState.NEVER : micros;
    }
}

package org.aprstelemetry.storage.format1;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.aprstelemetry.model.StationKey;
import org.aprstelemetry.platform.database.ColumnArrays;
import org.aprstelemetry.platform.database.PartitionService;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Copies the rows of format 1 into the current tables. The old tables stay unchanged until they are dropped. */
@Component
final class Format1RowRepository {
    /** Each station's old and new key. {@code shift} ranks the rows of {@code CALL-0} after those of {@code CALL}. */
    private static final String STATION_KEYS = """
            (SELECT old, key, CASE WHEN old = key THEN 0 ELSE 1000000 END AS shift
             FROM unnest(?::text[], ?::text[]) AS q (old, key)) q""";

    private static final String REPORTS = "SELECT * FROM format1_report WHERE station = q.old";

    /** The last sample, and the copies that came after it. */
    private static final String LAST_REPORTS = """
            SELECT * FROM format1_report WHERE station = q.old AND duplicate IN (false, true) AND time >= (
                SELECT max(time) FROM format1_report WHERE station = q.old AND NOT duplicate AND replaced_in IS NULL)""";

    /** The track points. A position that repeats one of the previous clock hour within 50 minutes is a copy. */
    private static final String POINTS = """
            SELECT time, received_at, latitude, longitude, altitude_m, 0 AS timing FROM format1_track_point p
            WHERE station = q.old AND NOT EXISTS (
                SELECT FROM format1_track_point e
                WHERE (e.station, e.hour, e.fingerprint) = (q.old, p.hour - interval '1 hour', p.fingerprint)
                  AND e.received_at > p.received_at - interval '50 minutes' OFFSET 0)
            UNION ALL
            SELECT time, received_at, latitude, longitude, altitude_m, CASE WHEN timed THEN 0 ELSE 2 END FROM format1_report
            WHERE station = q.old AND duplicate AND on_track AND replaced_in IS NULL""";

    private static final String INSERT = """
            INSERT INTO transmission (digest, content, station, time, received_at, latitude_e6, longitude_e6, altitude_m,
                kind, rank, timing, added_in, last_heard%s)
            SELECT 0, 0, q.key, time, nullif(received_at, time), round(latitude * 1e6), round(longitude * 1e6), altitude_m,""";

    /** Skips samples that exist already, because listing the stations copies the last sample of each in advance. */
    private static final String COPY_SAMPLES = INSERT.formatted("""
            , late, restart, missed, speed_kmh, course_deg, ambiguity, position_format, symbol,
            channels, sequence, bits, a1, a2, a3, a4, a5, replaced_in, copies""") + """
                format, rank + q.shift, CASE WHEN NOT timed THEN 2 END, added_in,
                nullif(coalesce(from_micros(copies[cardinality(copies)]), received_at), time),
                nullif(late, false), nullif(restart, false), nullif(missed, 0),
                speed_kmh, course_deg, ambiguity, position_format, symbol,
                channels, sequence, bits, a1, a2, a3, a4, a5, replaced_in,
                nullif(array_fill(to_micros(received_at), ARRAY[greatest(0, heard - 1 - coalesce(cardinality(copies), 0))])
                       || copies[:heard - 1], '{}')
            FROM %s, LATERAL (
                SELECT *, array_agg(to_micros(received_at)) FILTER (WHERE duplicate AND replaced_in IS NULL) OVER (
                    PARTITION BY fingerprint, coalesce(copy_of, received_at) ORDER BY received_at
                    ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING) AS copies
                FROM (%s) r) r
            WHERE NOT duplicate AND NOT EXISTS (
                SELECT FROM transmission t
                WHERE (t.station, t.kind, t.time, t.rank, t.added_in) = (q.key, r.format, r.time, r.rank + q.shift, r.added_in)
                OFFSET 0)""";

    private static final String COPY_POINTS = INSERT.formatted("") + """
                3, q.shift + row_number() OVER (PARTITION BY q.old, time ORDER BY received_at) - 1, nullif(timing, 0), 0,
                nullif(received_at, time)
            FROM %s, LATERAL (%s) p""".formatted(STATION_KEYS, POINTS);

    private static final String MONTHS = """
            SELECT DISTINCT to_micros(date_trunc('month', time)) FROM %s, LATERAL (%s OFFSET 0) r""";

    /** Marks the receptions that had no timestamp. Format 1 recorded that only in its reports. */
    private static final String MARK_UNTIMED = """
            UPDATE reception SET timing = 2
            FROM (SELECT DISTINCT q.old, received_at AS at FROM %s, LATERAL (%s AND NOT timed OFFSET 0) r) u
            WHERE station = ANY (ARRAY[u.old]) AND received_at = u.at""".formatted(STATION_KEYS, REPORTS);

    private static final String COMPLETE_STATIONS = """
            UPDATE station s SET derived_by = 1, unsummarised = (
                SELECT count(*) FROM (SELECT FROM transmission WHERE station = q.key LIMIT 10000) t)
                + (SELECT count(*) FROM (SELECT FROM reception WHERE station = q.old LIMIT 10000) r),
               killed_at = CASE WHEN killed THEN killed_at END, first_heard = least(
                last_heard,
                (SELECT min(received_at) FROM reception WHERE station = q.old),
                (SELECT min(time) FROM format1_report WHERE station = q.old AND NOT duplicate),
                (SELECT min(hour) FROM format1_track_point WHERE station = q.old))
            FROM %s WHERE s.key = ANY (ARRAY[q.old])""".formatted(STATION_KEYS);

    private static final String MOVE_ROWS = """
            WITH moved AS (DELETE FROM definition WHERE station = :old RETURNING *),
                 defined AS (INSERT INTO definition SELECT :key, kind, heard_at, digest, repeated, sender, text FROM moved
                             ON CONFLICT DO NOTHING)
            UPDATE reception SET station = :key, rank = rank + 1000000 WHERE station = :old""";

    private static final String MARK_REPEATS = """
            UPDATE definition d SET repeated = m.same
            FROM (SELECT *, text IS NOT DISTINCT FROM lag(text) OVER (PARTITION BY kind ORDER BY heard_at, digest) AS same
                  FROM definition WHERE station = :key) m
            WHERE d.station = :key AND (d.kind, d.heard_at, d.digest) = (m.kind, m.heard_at, m.digest) AND d.repeated <> m.same""";

    /** Each part of the latest state is taken from the row that has the newer one. */
    private static final String MERGE_STATIONS = """
            WITH pair AS (DELETE FROM station WHERE key IN (:key, :old) RETURNING *)
            INSERT INTO station (key, derived_by, killed, name, first_heard, last_heard, revision, has_telemetry, unsummarised,
                killed_at, position_time, position_packet, latitude, longitude, status_time, status_packet,
                weather_time, weather_packet, readings_time, readings_packet)
            SELECT :key, 1, coalesce(killed_at >= coalesce(position_time, '-infinity'), false), *
            FROM (SELECT min(CASE key WHEN :old THEN left(name, -2) ELSE name END COLLATE "C"), min(first_heard), max(last_heard),
                         max(revision), bool_or(has_telemetry), sum(unsummarised), max(killed_at) AS killed_at FROM pair) a,
                 (SELECT position_time, position_packet, latitude, longitude FROM pair ORDER BY 1 DESC NULLS LAST, key LIMIT 1) p,
                 (SELECT status_time, status_packet FROM pair ORDER BY 1 DESC NULLS LAST, key LIMIT 1) s,
                 (SELECT weather_time, weather_packet FROM pair ORDER BY 1 DESC NULLS LAST, key LIMIT 1) w,
                 (SELECT readings_time, readings_packet FROM pair ORDER BY 1 DESC NULLS LAST, key LIMIT 1) r""";

    private final JdbcClient jdbc;
    private final PartitionService partitions;

    Format1RowRepository(JdbcClient jdbc, PartitionService partitions) {
        this.jdbc = jdbc;
        this.partitions = partitions;
    }

    /** Returns the keys of the stations that have not been converted yet. */
    List<String> unconverted(Collection<String> keys) {
        return jdbc.sql("SELECT key FROM station WHERE key = ANY (?) AND derived_by = 0")
                .params(ColumnArrays.of(keys).text(key -> key).parameters())
                .query((row, index) -> row.getString(1))
                .list();
    }

    void copy(List<String> oldKeys) {
        prepareMonths(oldKeys, POINTS);
        copySamples(oldKeys, REPORTS);
        Stream.of(COPY_POINTS, MARK_UNTIMED, COMPLETE_STATIONS)
                .forEach(sql -> forStations(sql, oldKeys).update());
    }

    void copyLastSamples(List<String> oldKeys) {
        copySamples(oldKeys, LAST_REPORTS);
    }

    /** Merges the station {@code CALL-0}, which format 1 kept apart, into {@code CALL}. */
    void mergeZeroSsid(String oldKey) {
        Stream.of(MOVE_ROWS, MARK_REPEATS, MERGE_STATIONS)
                .forEach(sql -> jdbc.sql(sql)
                        .param("old", oldKey)
                        .param("key", StationKey.of(oldKey))
                        .update());
    }

    private void copySamples(List<String> oldKeys, String reports) {
        prepareMonths(oldKeys, reports);
        forStations(COPY_SAMPLES.formatted(STATION_KEYS, reports), oldKeys).update();
    }

    private void prepareMonths(List<String> oldKeys, String rows) {
        List<Long> months = forStations(MONTHS.formatted(STATION_KEYS, rows), oldKeys)
                .query((row, index) -> row.getLong(1))
                .list();
        partitions.prepare(
                PartitionService.Table.TRANSMISSION,
                PartitionService.months(months.stream().mapToLong(Long::longValue)));
    }

    private JdbcClient.StatementSpec forStations(String sql, List<String> oldKeys) {
        return jdbc.sql(sql)
                .params(ColumnArrays.of(oldKeys)
                        .text(key -> key)
                        .text(StationKey::of)
                        .parameters());
    }
}

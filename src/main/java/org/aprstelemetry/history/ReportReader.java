package org.aprstelemetry.history;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.aprstelemetry.platform.database.Columns;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.stereotype.Component;

/** Reads, for many counters at once, the stored reports that bear on each one's window. */
@Component
final class ReportReader {
    private static final String COLUMNS = """
            q.n, to_micros(r.received_at), r.timed, coalesce(r.sequence, -1), r.fingerprint,
            coalesce(r.latitude, 'NaN'), coalesce(r.longitude, 'NaN'), to_micros(r.copy_of), to_micros(r.time), r.rank,
            r.late, r.on_track, r.heard, r.restart, r.missed, r.added_in""";

    private static final String CURRENT =
            "FROM report WHERE station = q.station AND format = q.format AND replaced_in IS NULL";

    /** The last hour of samples before the window, a few before that, the last duplicates, and the window itself. */
    private static final String AROUND = """
            SELECT %1$s
            FROM (SELECT *, from_micros(micros) AS start
                  FROM unnest(?::text[], ?::int[], ?::bigint[], ?::int[], ?::int[])
                      WITH ORDINALITY AS q (station, format, micros, depth, size, n) OFFSET 0) q,
                LATERAL (SELECT coalesce((SELECT time %2$s AND NOT duplicate AND time < q.start AND received_at < q.start
                                          ORDER BY time DESC LIMIT 1), q.start) - interval '1 hour' AS start OFFSET 0) h,
                LATERAL (
                    (SELECT * %2$s AND NOT duplicate AND time >= h.start AND time < q.start %3$s LIMIT q.depth)
                    UNION ALL
                    (SELECT * %2$s AND NOT duplicate AND time < h.start %3$s LIMIT %4$s)
                    UNION ALL
                    (SELECT * %2$s AND duplicate AND time >= h.start AND time < q.start %3$s LIMIT %5$s)
                    UNION ALL
                    (SELECT * %2$s AND NOT duplicate AND time >= q.start ORDER BY time FETCH FIRST (q.size) ROWS WITH TIES)
                    UNION ALL
                    (SELECT * %2$s AND duplicate AND time >= q.start ORDER BY time FETCH FIRST (q.size) ROWS WITH TIES)
                ) r
            """.formatted(
                    COLUMNS,
                    CURRENT,
                    "ORDER BY time DESC, report.format DESC, rank DESC",
                    Counter.CONTEXT,
                    Duplicates.REMEMBERED);

    /** A sample can arrive an hour after it was sent, and its copy an hour after that. */
    private static final String ORIGINALS = """
            SELECT %s
            FROM unnest(?::int[], ?::bigint[], ?::bigint[]) AS q (n, fingerprint, start),
                LATERAL (SELECT * FROM report
                         WHERE fingerprint = q.fingerprint AND copy_of IS NULL AND replaced_in IS NULL
                           AND time >= from_micros(q.start) - interval '121 minutes' AND time < from_micros(q.start)
                           AND received_at < from_micros(q.start)
                         ORDER BY time DESC LIMIT 1) r
            """.formatted(COLUMNS);

    private final JdbcTemplate jdbc;

    ReportReader(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    private record Probe(int number, long fingerprint, long start) {}

    /** Gives each counter its stored reports, and closes its window. */
    void fill(List<Counter> counters) {
        counters.stream().filter(counter -> !counter.hasStoredReports()).forEach(Counter::closeWindow);
        List<Counter> known =
                counters.stream().filter(Counter::hasStoredReports).toList();
        if (known.isEmpty()) {
            return;
        }
        RowCallbackHandler add = row -> known.get(row.getInt(1) - 1).addStored(report(row));
        jdbc.query(
                AROUND,
                add,
                Columns.of(known)
                        .text(counter -> counter.batch().key())
                        .int4(counter -> FormatCodes.of(counter.format()))
                        .int8(Counter::from)
                        .int4(Counter::depth)
                        .int4(Counter::windowSize)
                        .parameters());
        List<Probe> probes = new ArrayList<>();
        for (int i = 0; i < known.size(); i++) {
            int number = i + 1;
            Counter counter = known.get(i);
            counter.closeWindow().forEach(fingerprint -> probes.add(new Probe(number, fingerprint, counter.from())));
        }
        jdbc.query(
                ORIGINALS,
                add,
                Columns.of(probes)
                        .int4(Probe::number)
                        .int8(Probe::fingerprint)
                        .int8(Probe::start)
                        .parameters());
    }

    private static Report report(ResultSet row) throws SQLException {
        Placement placement = new Placement(
                row.getObject(8, Long.class),
                row.getLong(9),
                row.getInt(10),
                row.getBoolean(11),
                row.getBoolean(12),
                row.getInt(13),
                new Continuity(row.getBoolean(14), row.getInt(15)));
        return new Report(
                row.getLong(2),
                row.getBoolean(3),
                row.getInt(4),
                row.getLong(5),
                row.getDouble(6),
                row.getDouble(7),
                new Report.Stored(placement, row.getLong(16)));
    }
}

package org.aprstelemetry.history;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.aprstelemetry.codec.Position;
import org.aprstelemetry.codec.Telemetry;
import org.aprstelemetry.platform.database.BulkWriter;
import org.aprstelemetry.platform.database.Columns;
import org.aprstelemetry.platform.database.CopyRow;
import org.aprstelemetry.stations.Reception;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** Writes what a replay decided. */
@Component
final class ReportWriter {
    /** The columns that a packet fixes for good. */
    private static final String SAID = """
            station, format, received_at, timed, fingerprint, sequence, bits, channels, a1, a2, a3, a4, a5,
            position_format, symbol, latitude, longitude, altitude_m, speed_kmh, course_deg, ambiguity""";

    private static final String DECIDED =
            "duplicate, copy_of, time, rank, late, on_track, heard, restart, missed, added_in";

    /** A row whose key stays is amended. One that moves is left for readers of older revisions, and added anew. */
    private static final String AMEND = """
            WITH amended AS (
                UPDATE report r SET replaced_in = q.revision, copy_of = from_micros(q.copy_of), on_track = q.on_track,
                    late = CASE WHEN q.revision IS NULL THEN q.late ELSE r.late END,
                    heard = CASE WHEN q.revision IS NULL THEN q.heard ELSE r.heard END,
                    restart = CASE WHEN q.revision IS NULL THEN q.restart ELSE r.restart END,
                    missed = CASE WHEN q.revision IS NULL THEN q.missed ELSE r.missed END
                FROM unnest(?::text[], ?::int[], ?::boolean[], ?::bigint[], ?::int[], ?::bigint[], ?::bigint[], ?::bigint[],
                            ?::bigint[], ?::int[], ?::boolean[], ?::boolean[], ?::int[], ?::boolean[], ?::int[])
                    AS q (key, old_format, old_duplicate, old_time, old_rank, old_added_in, revision, copy_of,
                          time, rank, late, on_track, heard, restart, missed)
                WHERE r.station = ANY (ARRAY[q.key]) AND (r.duplicate, r.time, r.format, r.rank, r.added_in)
                    = (q.old_duplicate, from_micros(q.old_time), q.old_format, q.old_rank, q.old_added_in)
                RETURNING %1$s, q.*)
            INSERT INTO report (%1$s, %2$s)
            SELECT %1$s, copy_of IS NOT NULL, from_micros(copy_of), from_micros(time), rank, late, on_track, heard,
                   restart, missed, revision
            FROM amended WHERE revision IS NOT NULL
            """.formatted(SAID, DECIDED);

    private final JdbcTemplate jdbc;
    private final BulkWriter bulk;

    ReportWriter(JdbcTemplate jdbc, BulkWriter bulk) {
        this.jdbc = jdbc;
        this.bulk = bulk;
    }

    record Change(Counter counter, Report report) {
        Placement now() {
            return report.placement;
        }

        Report.Stored was() {
            return requireNonNull(report.stored);
        }
    }

    void write(List<Change> changes) {
        Map<Boolean, List<Change>> byNovelty =
                changes.stream().collect(Collectors.partitioningBy(change -> change.report().stored == null));
        amend(requireNonNull(byNovelty.get(false)));
        bulk.copy("report", SAID + ", " + DECIDED, requireNonNull(byNovelty.get(true)), (change, row) -> {
            writeSaid(change, row);
            writeDecided(change, row);
        });
    }

    private void amend(List<Change> changes) {
        if (!changes.isEmpty()) {
            jdbc.update(
                    AMEND,
                    Columns.of(changes)
                            .text(change -> change.counter().batch().key())
                            .int4(change -> FormatCodes.of(change.counter().format()))
                            .bool(change -> change.was().placement().isDuplicate())
                            .int8(change -> change.was().placement().time())
                            .int4(change -> change.was().placement().rank())
                            .int8(change -> change.was().addedIn())
                            .int8(change -> change.report().hasMoved()
                                    ? change.counter().revision()
                                    : null)
                            .int8(change -> change.now().copyOf())
                            .int8(change -> change.now().time())
                            .int4(change -> change.now().rank())
                            .bool(change -> change.now().late())
                            .bool(change -> change.now().onTrack())
                            .int4(change -> change.now().heard())
                            .bool(change -> change.now().continuity().restart())
                            .int4(change -> change.now().continuity().missed())
                            .parameters());
        }
    }

    private static void writeSaid(Change change, CopyRow row) {
        Reception reception = requireNonNull(change.report().reception);
        Telemetry telemetry = requireNonNull(reception.packet().telemetry());
        row.text(change.counter().batch().key())
                .int2(FormatCodes.of(telemetry.format()))
                .time(reception.receivedAt())
                .bool(reception.timed())
                .int8(change.report().fingerprint)
                .int4(telemetry.sequence())
                .int4(telemetry.bits())
                .int2(telemetry.raw().size());
        for (int channel = 0; channel < Telemetry.ANALOG_CHANNELS; channel++) {
            row.numeric(channel < telemetry.raw().size() ? telemetry.raw().get(channel) : null);
        }
        Position fix = reception.fix();
        if (fix == null) {
            row.absent().absent().absent().absent().absent().absent().absent().absent();
        } else {
            row.int2(FormatCodes.of(fix.format()))
                    .text(fix.symbol())
                    .float8(fix.latitude())
                    .float8(fix.longitude())
                    .float8(fix.altitudeM())
                    .float8(fix.speedKmh())
                    .int4(fix.courseDeg())
                    .int4(fix.ambiguity());
        }
    }

    private static void writeDecided(Change change, CopyRow row) {
        Placement now = change.now();
        row.bool(now.isDuplicate())
                .time(now.copyOf())
                .time(now.time())
                .int4(now.rank())
                .bool(now.late())
                .bool(now.onTrack())
                .int4(now.heard())
                .bool(now.continuity().restart())
                .int4(now.continuity().missed())
                .int8(change.counter().revision());
    }
}

package org.aprstelemetry.maintenance.backup;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.stream.Collectors.joining;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import java.util.zip.Deflater;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;
import org.aprstelemetry.platform.database.AdvisoryLocks;
import org.aprstelemetry.platform.database.PartitionService;
import org.aprstelemetry.platform.database.TransactionConnection;
import org.postgresql.PGConnection;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Isolation;
import org.springframework.transaction.annotation.Transactional;

/** Writes a consistent snapshot of the database, without blocking the storing of packets. */
@Service
class BackupService {
    /** The tables to back up. The format 1 tables exist only while an upgrade is in progress. */
    static final List<String> TABLES = List.of(
            "station",
            "origin",
            "gateway_token",
            "live_arrival",
            "reception",
            "transmission",
            "summary",
            "presence",
            "definition",
            "operator_definition",
            "correction",
            "alert",
            "webhook",
            "webhook_message",
            "format1_month",
            "format1_report",
            "format1_track_point");

    private static final String PARTS = """
            SELECT t.relname, coalesce(part.relname, t.relname), part.relname IS NOT NULL,
                   (SELECT string_agg(attname, ', ' ORDER BY attnum) FROM pg_attribute
                    WHERE attrelid = t.oid AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
                      AND col_description(attrelid, attnum) IS DISTINCT FROM 'not in backups')
            FROM pg_class t LEFT JOIN pg_inherits ON inhparent = t.oid LEFT JOIN pg_class part ON part.oid = inhrelid
            WHERE t.relname = ANY (?::name[]) AND t.relnamespace = current_schema()::regnamespace
              AND (t.relkind = 'r' OR part.oid IS NOT NULL)
            ORDER BY 1, 2""";

    private final JdbcClient jdbc;
    private final TransactionConnection transaction;
    private final AdvisoryLocks locks;

    BackupService(JdbcClient jdbc, TransactionConnection transaction, AdvisoryLocks locks) {
        this.transaction = transaction;
        this.jdbc = jdbc;
        this.locks = locks;
    }

    private record Part(String relation, BackupSection section) {}

    @Transactional(readOnly = true, isolation = Isolation.REPEATABLE_READ)
    void write(OutputStream target) throws IOException {
        transaction.liftTimeLimits();
        locks.keepPartitions();
        List<Part> parts = jdbc.sql(PARTS)
                .param(TABLES.toArray(String[]::new))
                .query((row, index) -> new Part(
                        row.getString(2),
                        new BackupSection(
                                row.getString(1),
                                row.getBoolean(3) ? PartitionService.month(row.getString(2)) : null,
                                row.getString(4))))
                .list();
        jdbc.sql(parts.stream().map(Part::relation).collect(joining(", ", "LOCK TABLE ", " IN ACCESS SHARE MODE")))
                .update();
        Integer format = jdbc.sql("SELECT max(version::integer) FROM flyway_schema_history WHERE success")
                .query(Integer.class)
                .single();
        GzipParameters fastGzip = new GzipParameters();
        fastGzip.setCompressionLevel(Deflater.BEST_SPEED);
        fastGzip.setBufferSize(1 << 16);
        // The stream is closed only on success, so that a partial backup never looks complete.
        CheckedOutputStream out = new CheckedOutputStream(
                new BufferedOutputStream(new GzipCompressorOutputStream(target, fastGzip), 1 << 16), new CRC32());
        writeLine(BackupSection.FIRST_LINE + format, out);
        for (Part part : parts) {
            writeLine(part.section().line(), out);
            copy(part, out);
            writeLine(BackupSection.END_OF_ROWS, out);
        }
        writeLine(BackupSection.LAST_LINE + out.getChecksum().getValue(), out);
        out.close();
    }

    private void copy(Part part, OutputStream out) throws IOException {
        String sql = "COPY " + part.relation() + " (" + part.section().columns() + ") TO STDOUT";
        try {
            transaction.execute(connection -> {
                try {
                    return connection.unwrap(PGConnection.class).getCopyAPI().copyOut(sql, out);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static void writeLine(String text, OutputStream out) throws IOException {
        out.write((text + "\n").getBytes(US_ASCII));
    }
}

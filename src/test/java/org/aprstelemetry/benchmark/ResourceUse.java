package org.aprstelemetry.benchmark;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.stream.Stream;
import org.aprstelemetry.support.PackagedService;

/** What a service and its embedded database have used since they started. The writes are those that PostgreSQL counts. */
record ResourceUse(double javaSeconds, double databaseSeconds, long writtenBytes, long commits) {
    /**
     * Only a transaction that writes takes a number. Filling a new log file with zeros is left out, since it comes in
     * lumps of 16 MB, and ends once the files are reused.
     */
    private static final String COUNTERS =
            "SELECT sum(write_bytes) + sum(extend_bytes), pg_snapshot_xmax(pg_current_snapshot())::text::bigint FROM pg_stat_io WHERE context <> 'init'";

    static ResourceUse of(PackagedService service, Connection database) throws SQLException {
        ProcessHandle server = service.database().process();
        double databaseSeconds = Stream.concat(Stream.of(server), server.descendants())
                .mapToDouble(ResourceUse::seconds)
                .sum();
        try (Statement sql = database.createStatement();
                ResultSet row = sql.executeQuery(COUNTERS)) {
            row.next();
            return new ResourceUse(seconds(service.process()), databaseSeconds, row.getLong(1), row.getLong(2));
        }
    }

    ResourceUse since(ResourceUse before) {
        return new ResourceUse(
                javaSeconds - before.javaSeconds,
                databaseSeconds - before.databaseSeconds,
                writtenBytes - before.writtenBytes,
                commits - before.commits);
    }

    private static double seconds(ProcessHandle process) {
        return process.info().totalCpuDuration().orElse(Duration.ZERO).toMillis() / 1e3;
    }
}

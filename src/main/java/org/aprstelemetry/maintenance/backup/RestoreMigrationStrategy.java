package org.aprstelemetry.maintenance.backup;

import java.io.EOFException;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.aprstelemetry.platform.ServiceProperties;
import org.aprstelemetry.platform.StartupException;
import org.aprstelemetry.platform.database.DatabaseErrors;
import org.aprstelemetry.platform.database.DatabaseMigrator;
import org.aprstelemetry.platform.database.PartitionService;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfoService;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyIn;
import org.postgresql.copy.CopyManager;
import org.postgresql.copy.PGCopyOutputStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.flyway.autoconfigure.FlywayMigrationStrategy;
import org.springframework.context.annotation.Primary;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.springframework.stereotype.Component;

/**
 * Restores the backup named by {@code aprs.restore} at start-up. It creates the tables as the backup's release had
 * them, fills them in one transaction, and then runs the remaining migrations.
 */
@Component
@Primary
@ConditionalOnProperty("aprs.restore")
final class RestoreMigrationStrategy implements FlywayMigrationStrategy {
    private static final Logger LOG = LoggerFactory.getLogger(RestoreMigrationStrategy.class);
    private static final String USE_COMPLETE_BACKUP =
            "The database is left empty. Give --aprs.restore a whole file from GET /api/v1/backup.";

    private final DatabaseMigrator migrations;
    private final Path file;

    RestoreMigrationStrategy(DatabaseMigrator migrations, ServiceProperties settings) {
        this.migrations = migrations;
        this.file = Path.of(settings.restore());
    }

    @Override
    public void migrate(Flyway flyway) {
        if (!file.toString().isEmpty()) {
            migrations.run(flyway, this::restore);
        }
        migrations.migrate(flyway);
    }

    private void restore(FluentConfiguration flyway) {
        try (BackupReader backup = new BackupReader(new FileInputStream(file.toFile()));
                Connection connection = flyway.getDataSource().getConnection()) {
            JdbcClient jdbc = JdbcClient.create(new SingleConnectionDataSource(connection, true));
            String format = String.valueOf(backup.format());
            requireEmpty(jdbc);
            createTables(flyway, format);
            LOG.info("Restoring {}", file);
            connection.setAutoCommit(false);
            CopyManager copyApi = connection.unwrap(PGConnection.class).getCopyAPI();
            for (BackupSection section = backup.section(); section != null; section = backup.section()) {
                load(section, backup, jdbc, copyApi);
            }
            advanceIdentities(jdbc);
            jdbc.sql("ANALYZE station").update();
            connection.commit();
            LOG.info(
                    "Restored {} stations; start without --aprs.restore from now on",
                    jdbc.sql("SELECT count(*) FROM station").query(Long.class).single());
        } catch (EOFException e) {
            throw new StartupException(
                    file + " cannot be restored: it is cut short, or no backup.", USE_COMPLETE_BACKUP, e);
        } catch (FileNotFoundException e) {
            throw new StartupException("There is no readable file " + file + ".", "Correct --aprs.restore.", e);
        } catch (IOException | SQLException | DataAccessException e) {
            String cause = DatabaseErrors.isOutage(e) ? "the database failed" : "it is cut short or damaged";
            throw new StartupException(
                    file + " cannot be restored: " + cause + " ("
                            + String.valueOf(e.getMessage()).lines().findFirst().orElse("") + ").",
                    USE_COMPLETE_BACKUP,
                    e);
        }
    }

    /** COPY leaves the sequences of identity columns at their start, where they would repeat the restored ids. */
    private static void advanceIdentities(JdbcClient jdbc) {
        jdbc.sql("""
                SELECT format('SELECT setval(pg_get_serial_sequence(%1$L, %2$L), max(%2$I)) FROM %1$I', table_name, column_name)
                FROM information_schema.columns WHERE table_schema = current_schema() AND is_identity = 'YES'""")
                .query((row, index) -> row.getString(1))
                .list()
                .forEach(statement -> jdbc.sql(statement).query().listOfRows());
    }

    private static void requireEmpty(JdbcClient jdbc) {
        List<String> tables =
                jdbc.sql("""
                SELECT oid::regclass::text FROM pg_class
                WHERE relkind IN ('r', 'p') AND NOT relispartition AND relnamespace = current_schema()::regnamespace
                  AND relname NOT IN ('flyway_schema_history', 'format1_month', 'database_size')""").query((row, index) -> row.getString(1)).list();
        for (String table : tables) {
            if (jdbc.sql("SELECT FROM " + table + " LIMIT 1").query(ResultSet::next)) {
                throw new StartupException(
                        "The database is not empty (it has rows in " + table + "), so nothing was restored.",
                        "Leave out --aprs.restore to use it as it is, or restore into a new --aprs.data-dir or database.",
                        null);
            }
        }
    }

    /** Drops any existing tables first, because an empty database may have a later schema than the backup. */
    private void createTables(FluentConfiguration flyway, String format) {
        MigrationInfoService info = flyway.load().info();
        if (Stream.of(info.all()).noneMatch(migration -> format.equals(String.valueOf(migration.getVersion())))) {
            throw new StartupException(
                    file + " was made by a later release.", "Restore it with that release, or a later one.", null);
        }
        if (info.current() != null) {
            flyway.cleanDisabled(false).load().clean();
        }
        flyway.target(format).load().migrate();
    }

    private static void load(BackupSection section, BackupReader backup, JdbcClient jdbc, CopyManager copyApi)
            throws IOException, SQLException {
        if (section.month() != null) {
            jdbc.sql(PartitionService.creation(section.table(), section.month()))
                    .update();
        }
        CopyIn copy = copyApi.copyIn("COPY " + section.table() + " (" + section.columns() + ") FROM STDIN");
        PGCopyOutputStream rows = new PGCopyOutputStream(copy);
        try {
            for (byte[] row = backup.row(); row != null; row = backup.row()) {
                rows.write(row);
            }
            rows.endCopy();
        } finally {
            if (copy.isActive()) {
                copy.cancelCopy();
            }
        }
    }
}

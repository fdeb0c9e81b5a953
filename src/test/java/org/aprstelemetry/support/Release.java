package org.aprstelemetry.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.postgresql.PGConnection;

/** What an earlier release offered and stored. Its files stand for programs and data in the field, so never edit them. */
public enum Release {
    ONE(1, "database.sql", """
            CREATE TABLE %1$s_2025_05 PARTITION OF %1$s FOR VALUES FROM ('2025-05-01 00:00Z') TO ('2025-06-01 00:00Z');
            CREATE TABLE %1$s_2025_06 PARTITION OF %1$s FOR VALUES FROM ('2025-06-01 00:00Z') TO ('2025-07-01 00:00Z');
            CREATE TABLE %1$s_2026_12 PARTITION OF %1$s FOR VALUES FROM ('2026-12-01 00:00Z') TO ('2027-01-01 00:00Z');
            """),
    TWO(2, "database.sql.gz", "");

    /** The log that every release's database was made from. */
    public static final Path PACKETS = ONE.file("packets.log");

    private static final Pattern STATEMENT =
            Pattern.compile("(?ms)^(COPY [^\n]* FROM stdin);\n(.*?)^\\\\\\.$|^((?:CREATE|DROP) [^\n]*);$");

    private final int format;
    private final String dump;
    private final String partitions;

    Release(int format, String dump, String partitions) {
        this.format = format;
        this.dump = dump;
        this.partitions = partitions;
    }

    public Path file(String name) {
        return Path.of("src/test/resources/release" + format, name);
    }

    /** Makes a database as this release left it, on the tests' server, and returns its name. */
    public String database() throws IOException, SQLException {
        String name = TestService.emptyDatabase();
        DataSource source = TestService.server().source(name);
        Flyway.configure()
                .dataSource(source)
                .target(String.valueOf(format))
                .load()
                .migrate();
        try (Connection connection = source.getConnection()) {
            for (Matcher statement = STATEMENT.matcher(script()); statement.find(); ) {
                if (statement.group(1) == null) {
                    connection.createStatement().execute(statement.group(3));
                } else {
                    connection
                            .unwrap(PGConnection.class)
                            .getCopyAPI()
                            .copyIn(statement.group(1), new StringReader(statement.group(2)));
                }
            }
        }
        return name;
    }

    private String script() throws IOException {
        try (InputStream file = Files.newInputStream(file(dump))) {
            return partitions.formatted("reception")
                    + partitions.formatted("report")
                    + partitions.formatted("track_point")
                    + new String((dump.endsWith(".gz") ? new GZIPInputStream(file) : file).readAllBytes(), UTF_8);
        }
    }
}

package org.aprstelemetry.support;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.YearMonth;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.postgresql.PGConnection;
import org.springframework.jdbc.core.JdbcTemplate;

/** A database as release 1 left it. */
public final class Release1 {
    private static final Path FILES = Path.of("src/test/resources/release1");

    /** The log that it was made from. */
    public static final Path PACKETS = FILES.resolve("packets.log");

    public static final Path CONTRACT = FILES.resolve("contract.txt");

    private static final Pattern TABLE = Pattern.compile("(?ms)^(COPY .*? FROM stdin);\n(.*?)^\\\\\\.$");

    private Release1() {}

    /** Makes the database on the tests' server, and returns its name. */
    public static String database() throws IOException, SQLException {
        String name = TestService.emptyDatabase();
        DataSource source = TestService.server().source(name);
        Flyway.configure().dataSource(source).target("1").load().migrate();
        JdbcTemplate jdbc = new JdbcTemplate(source);
        for (String table : List.of("reception", "report", "track_point")) {
            for (YearMonth month : List.of(YearMonth.of(2025, 5), YearMonth.of(2025, 6), YearMonth.of(2026, 12))) {
                jdbc.execute("CREATE TABLE %s_%s PARTITION OF %1$s FOR VALUES FROM ('%s-01 00:00Z') TO ('%s-01 00:00Z')"
                        .formatted(table, month.toString().replace('-', '_'), month, month.plusMonths(1)));
            }
        }
        try (Connection connection = source.getConnection()) {
            for (Matcher table = TABLE.matcher(Files.readString(FILES.resolve("database.sql"))); table.find(); ) {
                connection
                        .unwrap(PGConnection.class)
                        .getCopyAPI()
                        .copyIn(table.group(1), new StringReader(table.group(2)));
            }
        }
        return name;
    }
}

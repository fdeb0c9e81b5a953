package org.aprstelemetry.platform.database;

import java.util.Collection;
import java.util.function.BiConsumer;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyIn;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** Inserts many rows with binary {@code COPY}, inside the current transaction. JPA is some ten times slower at this. */
@Component
public final class BulkWriter {

    private final JdbcTemplate jdbc;

    BulkWriter(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    /** Writes each row's values in the order of {@code columns}, which are separated by commas. */
    public <T> void copy(String table, String columns, Collection<T> rows, BiConsumer<T, CopyRow> values) {
        if (rows.isEmpty()) {
            return;
        }
        int width = (int) columns.chars().filter(c -> c == ',').count() + 1;
        jdbc.execute((ConnectionCallback<Long>) connection -> {
            CopyIn copy = connection
                    .unwrap(PGConnection.class)
                    .getCopyAPI()
                    .copyIn("COPY " + table + " (" + columns + ") FROM STDIN (FORMAT binary)");
            try {
                CopyRow buffer = new CopyRow();
                for (T row : rows) {
                    values.accept(row, buffer.begin(width));
                    buffer.sendIfFull(copy);
                }
                buffer.finish(copy);
                return copy.endCopy();
            } catch (RuntimeException e) {
                copy.cancelCopy();
                throw e;
            }
        });
    }
}

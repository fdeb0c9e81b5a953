package org.aprstelemetry.platform.database;

import java.util.Collection;
import java.util.function.BiConsumer;
import org.aprstelemetry.platform.ServiceProperties;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyIn;
import org.springframework.stereotype.Component;

/** Inserts many rows with binary {@code COPY}, inside the current transaction. Long imports need its speed. */
@Component
public final class CopyWriter {
    /** Fewer rows are saved by JPA. A second of the world feed has about 40 transmissions, and is slower as entities. */
    private static final int MIN_ROWS = 20;

    private final TransactionConnection transaction;
    private final boolean enabled;

    CopyWriter(TransactionConnection transaction, ServiceProperties settings) {
        this.transaction = transaction;
        this.enabled = settings.bulkSql();
    }

    /** Whether there are enough of these rows to write them with {@code COPY}, rather than save them as entities. */
    public boolean isNeededFor(Collection<?> rows) {
        return enabled && rows.size() >= MIN_ROWS;
    }

    /** Writes the rows. {@code values} must write each row in the order of the comma-separated {@code columns}. */
    public <T> void copy(String table, String columns, Collection<T> rows, BiConsumer<T, CopyBuffer> values) {
        int width = (int) columns.chars().filter(c -> c == ',').count() + 1;
        transaction.execute(connection -> {
            CopyIn copy = connection
                    .unwrap(PGConnection.class)
                    .getCopyAPI()
                    .copyIn("COPY " + table + " (" + columns + ") FROM STDIN (FORMAT binary)");
            try {
                CopyBuffer buffer = new CopyBuffer();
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

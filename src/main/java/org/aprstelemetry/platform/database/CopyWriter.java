package org.aprstelemetry.platform.database;

import java.util.Collection;
import java.util.function.BiConsumer;
import java.util.function.ToLongFunction;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyIn;
import org.springframework.stereotype.Component;

/** Inserts many rows with binary {@code COPY}, inside the current transaction. JPA is some ten times slower at this. */
@Component
public final class CopyWriter {

    private final TransactionConnection transaction;
    private final PartitionService partitions;

    CopyWriter(TransactionConnection transaction, PartitionService partitions) {
        this.partitions = partitions;
        this.transaction = transaction;
    }

    /** Writes each row's values in the order of {@code columns}, which are separated by commas, into the month of its time. */
    public <T> void copy(
            PartitionService.Table table,
            ToLongFunction<T> time,
            String columns,
            Collection<T> rows,
            BiConsumer<T, CopyBuffer> values) {
        if (rows.isEmpty()) {
            return;
        }
        partitions.prepare(table, PartitionService.months(rows.stream().mapToLong(time)));
        int width = (int) columns.chars().filter(c -> c == ',').count() + 1;
        transaction.execute(connection -> {
            CopyIn copy = connection
                    .unwrap(PGConnection.class)
                    .getCopyAPI()
                    .copyIn("COPY " + table.sqlName() + " (" + columns + ") FROM STDIN (FORMAT binary)");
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

package org.aprstelemetry.storage.summary;

import java.util.Iterator;
import java.util.List;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.platform.database.PartitionService;
import org.aprstelemetry.storage.BinaryReader;
import org.aprstelemetry.storage.BinaryWriter;

/**
 * One way to sum up rows. A summary must be a function of the rows of its block alone, since it is kept until they change.
 *
 * @param <R> a row
 * @param <S> a summary
 */
public interface Summariser<R, S> {
    /** A block of up to so many rows is not worth a summary of its own. */
    int FEW_ROWS = 512;

    /** A row may depend on those sent up to this long before it, as a rate does. */
    long AFTERMATH = 10 * Micros.MINUTE;

    /** The number by which its summaries are stored. */
    int kind();

    /** The table that its rows come from. */
    PartitionService.Table table();

    /** In the order of their times. */
    Iterator<R> rows(List<String> keys, TimeRange range);

    long time(R row);

    S sum(List<R> rows, TimeBlock block);

    /** Takes the summaries of a block's parts in their order, and may use them up. */
    S merge(List<S> parts, TimeBlock block);

    void write(S summary, BinaryWriter out);

    S read(BinaryReader in);
}

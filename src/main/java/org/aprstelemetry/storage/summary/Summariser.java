package org.aprstelemetry.storage.summary;

import java.util.Iterator;
import java.util.List;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.platform.database.PartitionService;
import org.aprstelemetry.storage.BinaryReader;
import org.aprstelemetry.storage.BinaryWriter;

/**
 * Defines one kind of summary. A summary must depend only on its block's rows, because it is kept until they change.
 *
 * @param <R> the type of a row
 * @param <S> the type of a summary
 */
public interface Summariser<R, S> {
    /** A block with at most this many rows is quick to compute, so its summary is not stored. */
    int MAX_UNSUMMARISED_ROWS = 512;

    /** How long a change can affect later rows. A climb rate, for example, depends on the fix before it. */
    long MAX_LOOK_BACK = 10 * Micros.MINUTE;

    /** The number that identifies this kind of summary in the database. */
    int kind();

    /** The table that the summarised rows come from. */
    PartitionService.Table table();

    /**
     * Reads these stations' rows in the range, ordered by time. That includes rows which add nothing to the summary, so
     * that a long run of them gets a summary too, and is not searched again by every query.
     */
    Iterator<R> rows(List<String> keys, TimeRange range);

    long time(R row);

    S sum(List<R> rows, TimeBlock block);

    /** Merges the summaries of a block's parts, which are in time order. It may modify or reuse them. */
    S merge(List<S> parts, TimeBlock block);

    void write(S summary, BinaryWriter out);

    S read(BinaryReader in);
}

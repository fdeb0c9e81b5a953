package org.aprstelemetry.query.reading;

import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.storage.definition.ChannelScaling;

/** Consecutive ranges of time, such as a chart's buckets or a calendar's days, that collect a history in order. */
interface RowGroups {

    /** Whether the whole range lies in one group. */
    boolean isInOne(TimeRange range);

    /** Adds scaled rows that lie in one group, and follow all that were added before. */
    void add(ChannelScaling scaling, RowStatistics rows);

    /** Whether the groups want {@link #addRain}, which can take more reading. */
    default boolean needsRain() {
        return false;
    }

    /** Adds the rain of reports that start at this time and lie in one group. */
    default void addRain(long time, Rainfall rain) {}

    /** Whether nothing more is wanted. */
    default boolean isFull() {
        return false;
    }
}

package org.aprstelemetry.query.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.aprstelemetry.storage.definition.ChannelScaling;

/** One tracker's scaled rows in a bucket or a period. Rows in different units are kept apart until they are shown. */
final class GroupStatistics {

    private final RowStatistics counts = new RowStatistics();
    private final List<InUnits> parts = new ArrayList<>(1);
    private ChannelScaling newest = ChannelScaling.NONE;

    /** The rows whose units are those of this scaling. */
    private record InUnits(ChannelScaling scaling, RowStatistics rows) {}

    /** Takes rows in the order of time. */
    void add(ChannelScaling scaling, RowStatistics rows) {
        counts.addCounts(rows);
        newest = scaling;
        for (InUnits part : parts) {
            if (part.scaling().units().equals(scaling.units())) {
                part.rows().add(rows);
                return;
            }
        }
        parts.add(new InUnits(scaling, rows));
    }

    /** The times and the numbers of the rows, without their channels. */
    RowStatistics counts() {
        return counts;
    }

    /** What applied to the last row. */
    ChannelScaling newest() {
        return newest;
    }

    /** Adds each channel to its column, in that column's unit. */
    void addTo(Map<AnswerColumns.Column, ChannelStatistics> byColumn, AnswerColumns columns, String tracker) {
        for (InUnits part : parts) {
            for (ChannelStatistics values : part.rows().channels()) {
                AnswerColumns.Placement placed = columns.place(tracker, values.channel(), part.scaling());
                byColumn.merge(placed.column(), values.converted(placed.conversion()), ChannelStatistics::add);
            }
        }
    }

    SortedMap<AnswerColumns.Column, ChannelStatistics> byColumn(AnswerColumns columns, String tracker) {
        SortedMap<AnswerColumns.Column, ChannelStatistics> byColumn = new TreeMap<>();
        addTo(byColumn, columns, tracker);
        return byColumn;
    }
}

package org.aprstelemetry.query.reading;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aprstelemetry.codec.Equation;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.channel.Channel;
import org.aprstelemetry.storage.definition.ChannelScaling;
import org.jspecify.annotations.Nullable;

/**
 * The raw values of the rows in one cell of a summary. Rows with different sets of channels are kept apart, so that an
 * answer about some channels counts only the rows that have one of them.
 *
 * @param shapes at least one
 */
record SummaryCell(Map<Shape, RowStatistics> shapes, Rainfall rain) {

    /** Whether a row is a telemetry sample, and which channels it has. */
    record Shape(boolean sample, List<Channel> channels) {}

    /** Takes a row that is not scaled. Returns null if it measures nothing. */
    static @Nullable SummaryCell of(HistoryRow row) {
        boolean sample = row.transmission().kind().isTelemetry();
        if (row.values().isEmpty() && !sample) {
            return null;
        }
        Map<Shape, RowStatistics> shapes = new LinkedHashMap<>(2);
        shapes.put(new Shape(sample, List.copyOf(row.values().keySet())), RowStatistics.of(row));
        return new SummaryCell(shapes, Rainfall.of(row));
    }

    /** From its first row to its last. */
    TimeRange range() {
        TimeRange range = null;
        for (RowStatistics rows : shapes.values()) {
            range = range == null ? rows.range() : range.span(rows.range());
        }
        return requireNonNull(range);
    }

    long count() {
        return shapes.values().stream().mapToLong(RowStatistics::count).sum();
    }

    /** Merges in a later cell, which must not be used afterwards. */
    void add(SummaryCell later) {
        later.shapes.forEach((shape, rows) -> shapes.merge(shape, rows, RowStatistics::add));
        rain.add(later.rain);
    }

    /** Returns the rain as the corrections make it, or null if that needs the single reports. */
    @Nullable
    Rainfall scaledRain(ChannelScaling scaling) {
        if (scaling.corrections().isEmpty()) {
            return rain;
        }
        boolean needsReports = rain.hasSeveral()
                && shapes.values().stream()
                        .flatMap(rows -> rows.channels().stream())
                        .anyMatch(raw -> Rainfall.COUNTERS.contains(raw.channel()) && !isOnlyMultiplied(raw, scaling));
        return needsReports ? null : rain.scaled(scaling);
    }

    private static boolean isOnlyMultiplied(ChannelStatistics raw, ChannelScaling scaling) {
        Equation equation = scaling.equation(raw.channel());
        return equation.a().signum() == 0
                && equation.b().signum() > 0
                && equation.c().signum() == 0
                && !scaling.excludesAny(raw.channel(), equation.exact(raw.min()), equation.exact(raw.max()));
    }
}

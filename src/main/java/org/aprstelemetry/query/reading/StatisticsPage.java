package org.aprstelemetry.query.reading;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.aprstelemetry.query.CsvTable;
import org.aprstelemetry.storage.definition.ChannelLabel;
import org.jspecify.annotations.Nullable;

/**
 * A page of a station's figures by the calendar.
 *
 * @param station the station's name
 * @param channels the channels that these periods have or that were requested, labelled as of the range's last reading
 * @param periods the periods that have readings, oldest first
 * @param next the cursor of the next page, when there is one
 */
record StatisticsPage(
        String station,
        List<ChannelLabel> channels,
        List<PeriodFigures> periods,
        @Nullable String next) {

    /**
     * The figures of one period.
     *
     * @param start when it starts, with the zone's offset; for "all", the time of its first reading
     * @param end when the next one starts; for "all", just after its last reading
     * @param rainMm what fell in the period, if the station reported rain in it
     * @param values each channel's figures, by its key
     */
    record PeriodFigures(
            OffsetDateTime start,
            OffsetDateTime end,
            @Nullable BigDecimal rainMm,
            Map<String, ChannelFigures> values) {}

    /**
     * The figures of one channel.
     *
     * @param count how many readings it has
     * @param min the least
     * @param minTime when that was first reached
     * @param mean the mean of the readings; for a wind direction that of unit vectors, and for a bit the share of 1
     * @param max the greatest
     * @param maxTime when that was first reached
     */
    record ChannelFigures(
            long count, BigDecimal min, Instant minTime, BigDecimal mean, BigDecimal max, Instant maxTime) {

        static ChannelFigures of(ChannelStatistics values) {
            return new ChannelFigures(
                    values.count(), values.min(), values.minTime(), values.mean(), values.max(), values.maxTime());
        }
    }

    /** A table with this page's channels, and with a column of rain if it has any. */
    CsvTable<PeriodFigures> csv() {
        CsvTable<PeriodFigures> table = new CsvTable<PeriodFigures>()
                .column("start", period -> DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(period.start()));
        for (ChannelLabel channel : channels) {
            BiConsumer<String, Function<ChannelFigures, Object>> add = (name, figure) -> table.column(
                    channel.title() + " " + name,
                    period -> Optional.ofNullable(period.values().get(channel.key()))
                            .map(figure)
                            .orElse(null));
            add.accept("count", ChannelFigures::count);
            add.accept("min", ChannelFigures::min);
            add.accept("minTime", ChannelFigures::minTime);
            add.accept("mean", ChannelFigures::mean);
            add.accept("max", ChannelFigures::max);
            add.accept("maxTime", ChannelFigures::maxTime);
        }
        return periods.stream().anyMatch(period -> period.rainMm() != null)
                ? table.column("rainMm", PeriodFigures::rainMm)
                : table;
    }
}

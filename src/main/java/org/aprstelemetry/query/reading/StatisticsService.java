package org.aprstelemetry.query.reading;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.aprstelemetry.model.CalendarPeriod;
import org.aprstelemetry.model.Direction;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.platform.database.QueryBudget;
import org.aprstelemetry.query.Paging;
import org.aprstelemetry.storage.definition.ChannelScaling;
import org.aprstelemetry.storage.definition.DefinitionTimeline;
import org.aprstelemetry.storage.station.Station;
import org.aprstelemetry.storage.summary.TimeBlock;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Computes a station's figures by the calendar, from the same summaries as a series. */
@Service
final class StatisticsService {

    /** With blocks of this many periods, a cell is an eighth to a half of one, so that few cells are read in all. */
    private static final int PERIODS_IN_A_BLOCK = 32;

    private static final int PERIODS_IN_A_CHUNK = 1000;

    private final HistoryRowService rows;
    private final SummaryScanService scans;

    StatisticsService(HistoryRowService rows, SummaryScanService scans) {
        this.rows = rows;
        this.scans = scans;
    }

    StatisticsPage page(RowSelection selection, CalendarPeriod every, ZoneId zone, int limit, @Nullable String cursor) {
        Station station = selection.trackers().first();
        String list = "statistics " + every + " " + zone + " " + station.key();
        long start = cursor == null
                ? selection.range().fromMicros()
                : selection.range().clamp(Paging.decodeNumbers(list, cursor, 1, 1)[0]);
        boolean needsRain = station.weatherTime() != null
                && (selection.requested().isEmpty() || !Collections.disjoint(selection.requested(), Rainfall.COUNTERS));
        TimeRange range = new TimeRange(
                        start - (needsRain ? Rainfall.MAX_GAP : 0),
                        selection.range().toMicros())
                .intersect(TimeRange.ALL);
        DefinitionTimeline timeline = rows.timeline(selection, range);
        CalendarGroups groups = new CalendarGroups(every, zone, start, limit, needsRain);
        scans.scan(
                selection.during(range),
                timeline,
                TimeBlock.lengthUpTo(PERIODS_IN_A_BLOCK * every.usualMicros()),
                groups);

        AnswerColumns columns = rows.columns(selection, labelling(selection, timeline, groups));
        Set<AnswerColumns.Column> present = new HashSet<>();
        List<StatisticsPage.PeriodFigures> periods = new ArrayList<>();
        for (CalendarGroups.Group group : groups.groups()) {
            Map<String, StatisticsPage.ChannelFigures> values = new LinkedHashMap<>();
            group.rows().byColumn(columns, station.key()).forEach((column, statistics) -> {
                present.add(column);
                values.put(column.key(), StatisticsPage.ChannelFigures.of(statistics));
            });
            TimeRange period =
                    every == CalendarPeriod.ALL ? group.rows().counts().range() : group.period();
            periods.add(new StatisticsPage.PeriodFigures(
                    period.from().atZone(zone).toOffsetDateTime(),
                    Micros.toInstant(period.toMicros() + 1).atZone(zone).toOffsetDateTime(),
                    group.rain().totalMm(),
                    values));
        }
        Long next = groups.next();
        return new StatisticsPage(
                station.name(),
                columns.labels(selection.requested(), present.stream()),
                periods,
                next == null ? null : Paging.cursor(list, next));
    }

    /** All periods, a page at a time, as an export without a time limit. */
    Iterable<List<StatisticsPage.PeriodFigures>> all(RowSelection selection, CalendarPeriod every, ZoneId zone) {
        QueryBudget.beginExport();
        return () -> Stream.iterate(
                        Optional.of(page(selection, every, zone, PERIODS_IN_A_CHUNK, null)),
                        Optional::isPresent,
                        last -> last.map(StatisticsPage::next)
                                .map(next -> page(selection, every, zone, PERIODS_IN_A_CHUNK, next)))
                .map(page -> page.orElseThrow().periods())
                .iterator();
    }

    /** Every page has the units of the range's last reading. The last page holds that reading, and need not look it up. */
    private ChannelScaling labelling(RowSelection selection, DefinitionTimeline timeline, CalendarGroups page) {
        List<CalendarGroups.Group> groups = page.groups();
        return page.isFull() || groups.isEmpty()
                ? timeline.at(HistoryRow.extent(rows.first(HistoryCursor.start(selection, Direction.DESC), 1))
                        .to())
                : groups.get(groups.size() - 1).rows().newest();
    }
}

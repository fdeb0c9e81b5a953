package org.aprstelemetry.query.reading;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.aprstelemetry.model.Direction;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.channel.Channel;
import org.aprstelemetry.storage.definition.ChannelScaling;
import org.aprstelemetry.storage.station.Station;
import org.aprstelemetry.storage.summary.SummaryService;
import org.aprstelemetry.storage.summary.TimeBlock;
import org.aprstelemetry.storage.transmission.HistoryService;
import org.aprstelemetry.storage.transmission.RequiredContent;
import org.springframework.stereotype.Service;

/** Computes series and totals. For a long history it reads stored summaries instead of every row. */
@Service
public final class SeriesService {
    /** A series of at least this many rows is built from summaries, and its buckets are aligned to them. */
    private static final int MIN_ROWS_FOR_SUMMARIES = 5000;

    /** Two senders who disagree can change the equations with every message. Reading the rows is then faster. */
    private static final int MAX_EQUATION_CHANGES = 200;

    private final HistoryRowService rows;
    private final HistoryService history;
    private final SummaryService summaries;
    private final ReadingSummariser summariser;

    SeriesService(
            HistoryRowService rows, HistoryService history, SummaryService summaries, ReadingSummariser summariser) {
        this.rows = rows;
        this.history = history;
        this.summaries = summaries;
        this.summariser = summariser;
    }

    public Optional<TelemetryTotals> totals(Station station) {
        RowStatistics samples = new RowStatistics();
        if (station.hasTelemetry()) {
            summaries.read(
                    summariser,
                    station,
                    TimeRange.ALL,
                    TimeBlock.LONGEST,
                    cells -> cells.stream()
                            .filter(cell -> cell.shape().sample())
                            .forEach(cell -> samples.add(cell.statistics())));
        }
        return samples.count() == 0 ? Optional.empty() : Optional.of(samples.totals());
    }

    /** Returns each tracker's buckets by its key. They all have the same lengths and starts. */
    Map<String, SeriesBuckets> buckets(RowSelection selection, int points) {
        TimeRange extent = rows.extent(HistoryCursor.start(selection, Direction.ASC));
        boolean isLong =
                history.hasAtLeast(selection.group(), selection.contentToScan(), extent, MIN_ROWS_FOR_SUMMARIES);
        // The trackers share the most buckets that one may have, which bounds the heap that a series takes.
        int pointsEach = Math.min(
                points, SeriesBuckets.MAX_POINTS / selection.group().stations().size());
        Map<String, SeriesBuckets> byTracker = new HashMap<>();
        for (Station tracker : selection.group().stations()) {
            SeriesBuckets buckets = isLong
                    ? SeriesBuckets.alignedToSummaries(extent, pointsEach)
                    : SeriesBuckets.fromFirstRow(extent, pointsEach);
            fill(
                    buckets,
                    selection.only(tracker).during(selection.range().intersect(isLong ? TimeRange.ALL : extent)),
                    isLong);
            byTracker.put(tracker.key(), buckets);
        }
        return byTracker;
    }

    private void fill(SeriesBuckets buckets, RowSelection selection, boolean fromSummaries) {
        NavigableMap<Instant, ChannelScaling> equations = fromSummaries
                ? equationChanges(rows.timeline(selection, buckets.extent()).during(buckets.extent()))
                : Collections.emptyNavigableMap();
        if (!fromSummaries || equations.size() > MAX_EQUATION_CHANGES) {
            rows.from(HistoryCursor.start(selection, Direction.ASC))
                    .forEach(row -> buckets.add(RowStatistics.of(row, false)));
            return;
        }
        equations.forEach((since, scaling) -> {
            Instant next = equations.higherKey(since);
            TimeRange period = new TimeRange(
                    since.equals(equations.firstKey()) ? Long.MIN_VALUE : Micros.of(since),
                    next == null ? Long.MAX_VALUE : Micros.of(next) - 1);
            addSummaries(selection.during(selection.range().intersect(period)), scaling, buckets);
        });
    }

    private void addSummaries(RowSelection part, ChannelScaling scaling, SeriesBuckets buckets) {
        Predicate<Channel> shown = channel -> part.shows(channel, scaling);
        long blockLength = buckets.cellLength() * ReadingSummariser.CELLS;
        summaries.read(summariser, part.trackers().first(), part.range(), blockLength, cells -> {
            List<RowStatistics> scaled = new ArrayList<>();
            for (ReadingSummariser.Cell cell : cells) {
                if (part.required() == RequiredContent.TELEMETRY
                        ? cell.shape().sample()
                        : cell.shape().channels().stream().anyMatch(shown)) {
                    RowStatistics statistics = cell.statistics().scaled(scaling, shown);
                    if (statistics == null) {
                        addRows(part, cells, buckets);
                        return;
                    }
                    scaled.add(statistics);
                }
            }
            scaled.forEach(buckets::add);
        });
    }

    private void addRows(RowSelection part, List<ReadingSummariser.Cell> cells, SeriesBuckets buckets) {
        TimeRange block = cells.stream()
                .map(cell -> new TimeRange(
                        cell.statistics().time(), cell.statistics().until()))
                .reduce(TimeRange::span)
                .orElseThrow();
        rows.from(HistoryCursor.start(part.during(block), Direction.ASC))
                .forEach(row -> buckets.add(RowStatistics.of(row, false)));
    }

    private static NavigableMap<Instant, ChannelScaling> equationChanges(
            NavigableMap<Instant, ChannelScaling> periods) {
        NavigableMap<Instant, ChannelScaling> changes = new TreeMap<>();
        periods.forEach((since, scaling) -> {
            if (changes.isEmpty() || !changes.lastEntry().getValue().equations().equals(scaling.equations())) {
                changes.put(since, scaling);
            }
        });
        return changes;
    }
}

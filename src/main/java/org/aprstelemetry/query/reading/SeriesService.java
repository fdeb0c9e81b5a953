package org.aprstelemetry.query.reading;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aprstelemetry.model.Direction;
import org.aprstelemetry.model.PagePosition;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.order.Transmission;
import org.aprstelemetry.model.order.TransmissionKind;
import org.aprstelemetry.storage.station.Station;
import org.aprstelemetry.storage.summary.SummaryService;
import org.aprstelemetry.storage.summary.TimeBlock;
import org.aprstelemetry.storage.transmission.HistoryQuery;
import org.aprstelemetry.storage.transmission.HistoryService;
import org.aprstelemetry.storage.transmission.RequiredContent;
import org.aprstelemetry.storage.transmission.StationTransmission;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Computes series and totals. For a long history it reads stored summaries instead of every row. */
@Service
public final class SeriesService {
    /** A series of at least this many rows is built from summaries, and its buckets are aligned to them. */
    private static final int MIN_ROWS_FOR_SUMMARIES = 5000;

    private static final int SAMPLES_THAT_JUDGE_A_COUNTER = 32;

    private final HistoryRowService rows;
    private final HistoryService history;
    private final SummaryService summaries;
    private final ReadingSummariser summariser;
    private final SummaryScanService scans;

    SeriesService(
            HistoryRowService rows,
            HistoryService history,
            SummaryService summaries,
            ReadingSummariser summariser,
            SummaryScanService scans) {
        this.scans = scans;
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
                    cells -> cells.forEach(cell -> cell.shapes().forEach((shape, statistics) -> {
                        if (shape.sample()) {
                            samples.addCounts(statistics);
                        }
                    })));
        }
        return samples.count() == 0
                ? Optional.empty()
                : Optional.of(samples.totals(counterCounts(station, samples.range())));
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

    /** Whether the last samples have a counter that rises, or is known to have restarted, at two in three of its steps. */
    private boolean counterCounts(Station station, TimeRange extent) {
        List<StationTransmission> newestFirst = history.scan(new HistoryQuery(
                Map.of(station.key(), Long.MAX_VALUE),
                RequiredContent.TELEMETRY,
                extent,
                Direction.DESC,
                PagePosition.start(extent, Direction.DESC),
                SAMPLES_THAT_JUDGE_A_COUNTER));
        Map<TransmissionKind, Transmission> later = new EnumMap<>(TransmissionKind.class);
        int score = 0;
        for (StationTransmission stored : newestFirst) {
            Integer sequence = sequenceOf(stored.transmission());
            Transmission next = later.put(stored.transmission().kind(), stored.transmission());
            if (sequence == null) {
                score -= 2;
            } else if (next != null) {
                score += requireNonNullElse(sequenceOf(next), 0) > sequence
                                || next.continuity().restart()
                                || next.continuity().missed() > 0
                        ? 1
                        : -2;
            }
        }
        return score >= 0;
    }

    private static @Nullable Integer sequenceOf(Transmission sample) {
        return requireNonNull(sample.content().telemetry()).sequence();
    }

    private void fill(SeriesBuckets buckets, RowSelection selection, boolean fromSummaries) {
        if (fromSummaries) {
            scans.scan(
                    selection,
                    rows.timeline(selection, buckets.extent()),
                    buckets.cellLength() * ReadingSummariser.CELLS,
                    buckets);
        } else {
            rows.from(HistoryCursor.start(selection, Direction.ASC))
                    .forEach(row -> buckets.add(row.scaling(), RowStatistics.of(row)));
        }
    }
}

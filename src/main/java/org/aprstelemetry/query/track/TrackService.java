package org.aprstelemetry.query.track;

import static java.util.Comparator.comparingLong;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.storage.station.CallsignGroup;
import org.aprstelemetry.storage.station.Station;
import org.aprstelemetry.storage.summary.Summariser;
import org.aprstelemetry.storage.summary.SummaryService;
import org.aprstelemetry.storage.summary.TimeBlock;
import org.aprstelemetry.storage.transmission.HistoryService;
import org.aprstelemetry.storage.transmission.RequiredContent;
import org.springframework.stereotype.Service;

/** Reads tracks. A long track is built from stored summaries, which are already simplified tracks. */
@Service
final class TrackService {
    /** The maximum number of points in a response. Up to twice as many are in memory while a longer track is read. */
    static final int MAX_POINTS = 50_000;

    /** A track with fewer points than this is simplified from all its points, without using summaries. */
    private static final int MIN_POINTS_FOR_SUMMARIES = 5000;

    private final HistoryService history;
    private final SummaryService summaries;
    private final TrackSummariser summariser;

    TrackService(HistoryService history, SummaryService summaries, TrackSummariser summariser) {
        this.history = history;
        this.summaries = summaries;
        this.summariser = summariser;
    }

    Track read(CallsignGroup group, TimeRange range, int maxPoints) {
        // The simplifier needs more points than it keeps, so that it can choose the best ones.
        int wanted = maxPoints + maxPoints / 2;
        PointCollector all = new PointCollector();
        if (history.hasAtLeast(group, RequiredContent.NO_STATUS, range, Math.max(MIN_POINTS_FOR_SUMMARIES, wanted))) {
            group.stations().forEach(station -> all.merge(fromSummaries(station, range, wanted)));
        } else {
            summariser
                    .rows(group.keys(), range.intersect(group.lifetime()))
                    .forEachRemaining(sent -> TrackPoint.of(sent).ifPresent(all::add));
        }
        return new Track(group.name(), TrackSimplifier.simplify(maxPoints, all.points), all.total);
    }

    /** If the fixes are concentrated in a few blocks, this retries with shorter blocks, which keep more of them. */
    private PointCollector fromSummaries(Station station, TimeRange range, int wanted) {
        long length = TimeBlock.lengthUpTo(
                range.intersect(station.lifetime()).length() / (wanted / Summariser.MAX_UNSUMMARISED_ROWS + 1));
        List<TimeRange> withFixes = List.of(range);
        PointCollector collector;
        do {
            collector = new PointCollector();
            withFixes = collect(station, withFixes, length, collector);
            length /= 4;
        } while (length >= TimeBlock.SHORTEST && collector.collected < Math.min(wanted, collector.total));
        return collector;
    }

    /** Returns the periods that have fixes, so that a retry passes over the others. */
    private List<TimeRange> collect(Station station, List<TimeRange> periods, long length, PointCollector collector) {
        Deque<TimeRange> withFixes = new ArrayDeque<>();
        for (TimeRange period : periods) {
            summaries.read(summariser, station, period, length, part -> {
                collector.add(part);
                List<TrackPoint> points = part.points();
                if (!points.isEmpty()) {
                    TimeRange span = new TimeRange(
                            points.get(0).micros(),
                            points.get(points.size() - 1).micros());
                    boolean adjoins = !withFixes.isEmpty()
                            && span.fromMicros() - withFixes.getLast().toMicros() <= length;
                    withFixes.add(adjoins ? withFixes.removeLast().span(span) : span);
                }
            });
        }
        return List.copyOf(withFixes);
    }

    private static final class PointCollector {
        private List<TrackPoint> points = new ArrayList<>();
        private long collected;
        private long total;

        void add(TrackSummariser.Simplified part) {
            part.points().forEach(this::add);
            total += part.total() - part.points().size();
        }

        /** Interleaves another tracker's points with these. */
        void merge(PointCollector other) {
            total += other.total;
            points.addAll(other.points);
            points.sort(comparingLong(TrackPoint::micros));
            limitPoints();
        }

        void add(TrackPoint point) {
            total++;
            collected++;
            points.add(point);
            limitPoints();
        }

        private void limitPoints() {
            points = points.size() < 2 * MAX_POINTS ? points : TrackSimplifier.simplify(MAX_POINTS, points);
        }
    }
}

package org.aprstelemetry.query.track;

import java.util.ArrayList;
import java.util.List;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.storage.station.CallsignGroup;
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
        TimeRange activeRange = range.intersect(group.lifetime());
        // The simplifier needs more points than it keeps, so that it can choose the best ones.
        int wanted = maxPoints + maxPoints / 2;
        PointCollector collector = new PointCollector();
        if (history.hasAtLeast(group, RequiredContent.POSITION, range, Math.max(MIN_POINTS_FOR_SUMMARIES, wanted))) {
            long length = TimeBlock.lengthUpTo(activeRange.length() / (wanted / Summariser.MAX_UNSUMMARISED_ROWS + 1));
            // If the fixes are concentrated in a few blocks, retry with shorter blocks, which keep more of them.
            for (;
                    length >= TimeBlock.SHORTEST
                            && (collector.total == 0 || collector.collected < Math.min(wanted, collector.total));
                    length /= 4) {
                collector = new PointCollector();
                summaries.read(summariser, group, range, length, collector::add);
            }
        } else {
            summariser.rows(group.keys(), activeRange).forEachRemaining(collector::add);
        }
        return new Track(group.name(), TrackSimplifier.simplify(maxPoints, collector.points), collector.total);
    }

    private static final class PointCollector {
        private List<TrackPoint> points = new ArrayList<>();
        private long collected;
        private long total;

        void add(TrackSummariser.Simplified part) {
            part.points().forEach(this::add);
            total += part.total() - part.points().size();
        }

        void add(TrackPoint point) {
            total++;
            collected++;
            points.add(point);
            points = points.size() < 2 * MAX_POINTS ? points : TrackSimplifier.simplify(MAX_POINTS, points);
        }
    }
}

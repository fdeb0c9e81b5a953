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

/** Reads tracks. A long one is thinned from its summaries, which are thinned tracks themselves. */
@Service
final class TrackService {
    /** The most points in an answer. Twice as many are held while a longer track is read. */
    static final int MOST_POINTS = 50_000;

    /** A track of fewer points is thinned from all of them. */
    private static final int LONG = 5000;

    private final HistoryService history;
    private final SummaryService summaries;
    private final TrackSummariser summariser;

    TrackService(HistoryService history, SummaryService summaries, TrackSummariser summariser) {
        this.history = history;
        this.summaries = summaries;
        this.summariser = summariser;
    }

    Track read(CallsignGroup group, TimeRange range, int most) {
        TimeRange heard = range.within(group.lifetime());
        // Thinning needs some more points than it keeps, to have a choice.
        int wanted = most + most / 2;
        PointCollector track = new PointCollector();
        if (history.holds(group, RequiredContent.POSITION, range, Math.max(LONG, wanted))) {
            long length = TimeBlock.lengthUpTo(heard.length() / (wanted / Summariser.FEW_ROWS + 1));
            // Where the fixes crowd into a few blocks, shorter ones keep more of them.
            for (;
                    length >= TimeBlock.SHORTEST
                            && (track.total == 0 || track.gathered < Math.min(wanted, track.total));
                    length /= 4) {
                track = new PointCollector();
                summaries.read(summariser, group, range, length, track::add);
            }
        } else {
            summariser.rows(group.keys(), heard).forEachRemaining(track::add);
        }
        return new Track(group.first().name(), TrackSimplifier.to(most, track.points), track.total);
    }

    private static final class PointCollector {
        private List<TrackPoint> points = new ArrayList<>();
        private long gathered;
        private long total;

        void add(TrackSummariser.Thinned part) {
            part.points().forEach(this::add);
            total += part.total() - part.points().size();
        }

        void add(TrackPoint point) {
            total++;
            gathered++;
            points.add(point);
            points = points.size() < 2 * MOST_POINTS ? points : TrackSimplifier.to(MOST_POINTS, points);
        }
    }
}

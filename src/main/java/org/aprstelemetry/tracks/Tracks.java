package org.aprstelemetry.tracks;

import java.util.ArrayList;
import java.util.List;
import org.aprstelemetry.platform.web.TimeRange;
import org.aprstelemetry.stations.Payload;
import org.aprstelemetry.summaries.Block;
import org.aprstelemetry.summaries.Period;
import org.aprstelemetry.summaries.Summaries;
import org.aprstelemetry.summaries.Summariser;
import org.aprstelemetry.transmissions.Histories;
import org.aprstelemetry.transmissions.Holding;
import org.springframework.stereotype.Service;

/** Reads tracks. A long one is thinned from its summaries, which are thinned tracks themselves. */
@Service
final class Tracks {
    /** The most points in an answer. Twice as many are held while a longer track is read. */
    static final int MOST_POINTS = 50_000;

    /** A track of fewer points is thinned from all of them. */
    private static final int LONG = 5000;

    private final Histories histories;
    private final Summaries summaries;
    private final TrackSummariser summariser;

    Tracks(Histories histories, Summaries summaries, TrackSummariser summariser) {
        this.histories = histories;
        this.summaries = summaries;
        this.summariser = summariser;
    }

    Track read(Payload payload, TimeRange range, int most) {
        Period heard = Period.of(range.within(payload.lifetime()));
        // Thinning needs some more points than it keeps, to have a choice.
        int wanted = most + most / 2;
        Gathering track = new Gathering();
        if (histories.holds(payload, Holding.POSITION, range, Math.max(LONG, wanted))) {
            long length = Block.lengthUpTo((heard.to() - heard.from()) / (wanted / Summariser.FEW_ROWS + 1));
            // Where the fixes crowd into a few blocks, shorter ones keep more of them.
            for (;
                    length >= Block.SHORTEST && (track.total == 0 || track.gathered < Math.min(wanted, track.total));
                    length /= 4) {
                track = new Gathering();
                summaries.read(summariser, payload, range, length, track::add);
            }
        } else {
            summariser.rows(payload.keys(), heard).forEachRemaining(track::add);
        }
        return new Track(payload.first().name(), Thinning.to(most, track.points), track.total);
    }

    private static final class Gathering {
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
            points = points.size() < 2 * MOST_POINTS ? points : Thinning.to(MOST_POINTS, points);
        }
    }
}

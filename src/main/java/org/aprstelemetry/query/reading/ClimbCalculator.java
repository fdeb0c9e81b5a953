package org.aprstelemetry.query.reading;

import java.util.Map;
import org.aprstelemetry.codec.Position;
import org.aprstelemetry.model.Direction;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.order.Transmission;
import org.aprstelemetry.storage.summary.Summariser;
import org.aprstelemetry.storage.transmission.HistoryQuery;
import org.aprstelemetry.storage.transmission.RequiredContent;
import org.jspecify.annotations.Nullable;

/** Follows fixes in transmit order, and tells how fast each has risen since the one before. */
final class ClimbCalculator {

    /** Over a longer gap the mean rate says little of the moment. */
    static final long LONGEST_GAP = Summariser.AFTERMATH;
    /** Times are true to about this, and those of a log without times are closer. */
    private static final long SHORTEST_GAP = Micros.SECOND;
    /** Faster than a payload falls in the thinnest air, so one of the two fixes is wild. */
    private static final double FASTEST_MS = 200;

    private long time;
    private double altitudeM = Double.NaN;

    /** In metres a second, if it can be told. */
    @Nullable
    Double to(Transmission next) {
        Position fix = next.content().fix();
        if (fix == null || fix.altitudeM() == null) {
            return null;
        }
        long gap = next.time() - time;
        double rate = (fix.altitudeM() - altitudeM) / gap * Micros.SECOND;
        time = next.time();
        altitudeM = fix.altitudeM();
        return gap >= SHORTEST_GAP && gap <= LONGEST_GAP && Math.abs(rate) <= FASTEST_MS
                ? Math.round(rate * 100) / 100.0
                : null;
    }

    /** Whether this is the first fix that it is shown. */
    boolean needsFixBefore(Transmission next) {
        Position fix = next.content().fix();
        return Double.isNaN(altitudeM) && fix != null && fix.altitudeM() != null;
    }

    static HistoryQuery fixBefore(Map<String, Long> revisions, Transmission transmission) {
        TimeRange near = new TimeRange(transmission.time() - LONGEST_GAP, transmission.time());
        return new HistoryQuery(
                revisions, RequiredContent.ALTITUDE, near, Direction.DESC, HistoryQuery.positionOf(transmission), 1);
    }
}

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

/** Takes fixes in transmit order, and computes the climb rate of each from the fix before it. */
final class ClimbCalculator {

    /** Over a longer gap, the average rate says little about the current rate. */
    static final long MAX_GAP = Summariser.MAX_LOOK_BACK;
    /** Timestamps are accurate to about a second, and the lines of a log without them are stored closer than that. */
    private static final long MIN_GAP = Micros.SECOND;
    /** In m/s. No balloon payload falls this fast, so a higher rate means that one of the two fixes is wrong. */
    private static final double MAX_RATE = 200;

    private long previousTime;
    private double previousAltitudeM = Double.NaN;

    /** Advances to the next transmission and returns its climb rate in m/s, or null if the rate is unknown. */
    @Nullable
    Double advance(Transmission next) {
        Position fix = next.content().fix();
        if (fix == null || fix.altitudeM() == null) {
            return null;
        }
        long gap = next.time() - previousTime;
        double rate = (fix.altitudeM() - previousAltitudeM) / gap * Micros.SECOND;
        previousTime = next.time();
        previousAltitudeM = fix.altitudeM();
        return gap >= MIN_GAP && gap <= MAX_GAP && Math.abs(rate) <= MAX_RATE ? Math.round(rate * 100) / 100.0 : null;
    }

    /** Whether this is the first altitude seen, so that the caller must first supply the fix before it. */
    boolean needsPreviousFix(Transmission next) {
        Position fix = next.content().fix();
        return Double.isNaN(previousAltitudeM) && fix != null && fix.altitudeM() != null;
    }

    static HistoryQuery previousFixQuery(Map<String, Long> revisions, Transmission transmission) {
        TimeRange range = new TimeRange(transmission.time() - MAX_GAP, transmission.time());
        return new HistoryQuery(
                revisions, RequiredContent.ALTITUDE, range, Direction.DESC, HistoryQuery.positionOf(transmission), 1);
    }
}

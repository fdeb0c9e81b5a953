package org.aprstelemetry.model.flight;

import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Tells a balloon from the other things that report great heights. */
final class BalloonClassifier {

    /** The strongest wind that a balloon meets: a gale at the ground, growing to the jet stream's. */
    private static final double GROUND_WIND_MS = 30;

    private static final double WIND_PER_M = 0.008;
    private static final double JET_STREAM_MS = 115;
    /** A place is only good to some tens of metres, and a late packet's time to some seconds. */
    private static final double SHORTEST_LEG_S = 60;

    private static final double MOST_TOO_FAST = 0.2;
    /** A slow aircraft cruises no faster than the jet stream, but gives itself away near the ground. */
    private static final int CLIMB_OUT_LEGS = 4;

    private static final int FEWEST_FIXES = 3;
    /** Without a climb or a fall to show, it must be higher than a car with feet for metres, and go somewhere. */
    private static final double LOWEST_FLOAT_M = 8000;

    private static final double LEAST_DRIFT_M = 5000;
    /** An altitude that never changes is stuck, unless it is carried further than this. */
    private static final double LONGEST_DRIVE_M = 500_000;
    /** A climb or fall of a balloon is at least this steep, and a road's or an aircraft's is flatter. */
    private static final double LEAST_SLOPE = 0.15;

    private BalloonClassifier() {}

    static boolean isBalloon(List<Fix> fixes) {
        DoubleSummaryStatistics heights =
                fixes.stream().mapToDouble(Fix::altitudeM).summaryStatistics();
        boolean climbed = heights.getMax() - heights.getMin() >= FlightDetector.TELLING_RISE_M;
        double leastDriftM = heights.getMax() > heights.getMin() ? LEAST_DRIFT_M : LONGEST_DRIVE_M;
        boolean drifted = heights.getMin() >= LOWEST_FLOAT_M
                && fixes.stream().anyMatch(fix -> fixes.get(0).metresTo(fix) >= leastDriftM);
        return fixes.size() >= FEWEST_FIXES && (climbed || drifted) && goesWithTheWind(fixes);
    }

    /** Whether a climb that is still among the mountains can only be a balloon's. */
    static boolean isLiftOff(Fix from, Fix to) {
        return from.riseTo(to) >= FlightDetector.BRISK_MS
                && to.altitudeM() - from.altitudeM() >= LEAST_SLOPE * from.metresTo(to);
    }

    private static boolean goesWithTheWind(List<Fix> fixes) {
        int legs = 0;
        int tooFast = 0;
        int lowInARow = 0;
        Fix from = fixes.get(0);
        for (Fix to : fixes) {
            double seconds = from.secondsTo(to);
            if (seconds >= SHORTEST_LEG_S) {
                double wind = Math.min(
                        JET_STREAM_MS, GROUND_WIND_MS + WIND_PER_M * Math.max(from.altitudeM(), to.altitudeM()));
                // Over a long silence an aircraft has landed, or turned round.
                legs += seconds < FlightProgress.LONGEST_FALL_S ? 1 : 0;
                boolean outruns = from.metresTo(to) > wind * seconds;
                tooFast += outruns ? 1 : 0;
                lowInARow = outruns && to.altitudeM() < FlightDetector.ALOFT_M ? lowInARow + 1 : 0;
                if (lowInARow == CLIMB_OUT_LEGS) {
                    return false;
                }
                from = to;
            }
        }
        return from.time().isAfter(fixes.get(0).time()) && tooFast <= MOST_TOO_FAST * legs;
    }
}

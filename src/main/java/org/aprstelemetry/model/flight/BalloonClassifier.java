package org.aprstelemetry.model.flight;

import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Distinguishes a balloon from aircraft, cars and faulty trackers that also report high altitudes. */
final class BalloonClassifier {

    /** The strongest plausible wind is a gale at the ground, and grows with altitude up to jet stream speed. */
    private static final double GROUND_WIND_MS = 30;

    private static final double WIND_PER_M = 0.008;
    private static final double JET_STREAM_MS = 115;
    /** Shorter legs give unreliable speeds, as positions are off by tens of metres and late packets by seconds. */
    private static final double MIN_LEG_S = 60;

    private static final double MAX_TOO_FAST_RATIO = 0.2;
    /** This many low, fast legs in a row reveal a slow aircraft, whose cruise could pass for the jet stream. */
    private static final int CLIMB_OUT_LEGS = 4;

    private static final int MIN_FIXES = 3;
    private static final double MIN_FALL_M = 500;
    /** A flight without a climb or a fall must be this high, which rules out a car that sends feet as metres. */
    private static final double MIN_FLOAT_M = 8000;

    private static final double MIN_DRIFT_M = 5000;
    /** An altitude that never changes is a stuck GPS, unless the station travels further than this. */
    private static final double MAX_DRIVE_M = 500_000;
    /** A balloon climbs at least this steeply (rise over distance). Roads and aircraft are flatter. */
    private static final double MIN_SLOPE = 0.15;

    private BalloonClassifier() {}

    static boolean isBalloon(List<Fix> fixes) {
        DoubleSummaryStatistics heights =
                fixes.stream().mapToDouble(Fix::altitudeM).summaryStatistics();
        boolean climbed = heights.getMax() - heights.getMin() >= FlightDetector.MIN_CLIMB_M;
        double minDriftM = heights.getMax() > heights.getMin() ? MIN_DRIFT_M : MAX_DRIVE_M;
        boolean drifted = heights.getMin() >= MIN_FLOAT_M
                && fixes.stream().anyMatch(fix -> fixes.get(0).metresTo(fix) >= minDriftM);
        return fixes.size() >= MIN_FIXES
                && (climbed
                        || drifted
                        || startsWithFall(
                                fixes.subList(new AltitudeProfile(fixes).highest(0, fixes.size() - 1), fixes.size())))
                && staysWithinWindSpeed(fixes);
    }

    /** Whether a climb at an altitude that roads also reach is so fast and steep that it must be a balloon's. */
    static boolean isLiftOff(Fix from, Fix to) {
        return from.riseTo(to) >= FlightDetector.FAST_CLIMB_RATE
                && to.altitudeM() - from.altitudeM() >= MIN_SLOPE * from.metresTo(to);
    }

    /** Whether the first fixes fall as steadily, as fast and as steeply as a payload under its parachute. */
    static boolean startsWithFall(List<Fix> fixes) {
        Fix first = fixes.get(0);
        for (int at = 1;
                at < fixes.size()
                        && fixes.get(at).altitudeM() < fixes.get(at - 1).altitudeM();
                at++) {
            Fix fix = fixes.get(at);
            double drop = first.altitudeM() - fix.altitudeM();
            if (at + 1 >= MIN_FIXES && drop >= MIN_FALL_M) {
                return Atmosphere.seaLevelFall(first, fix) >= FlightDetector.FAST_CLIMB_RATE
                        && drop >= MIN_SLOPE * first.metresTo(fix);
            }
        }
        return false;
    }

    private static boolean staysWithinWindSpeed(List<Fix> fixes) {
        int legs = 0;
        int tooFast = 0;
        int lowInARow = 0;
        Fix from = fixes.get(0);
        for (Fix to : fixes) {
            double seconds = from.secondsTo(to);
            if (seconds >= MIN_LEG_S) {
                double wind = Math.min(
                        JET_STREAM_MS, GROUND_WIND_MS + WIND_PER_M * Math.max(from.altitudeM(), to.altitudeM()));
                // A long silence is no evidence of a low speed, because an aircraft may have landed or turned around.
                legs += seconds < FlightProgress.MAX_FALL_S ? 1 : 0;
                boolean fasterThanWind = from.metresTo(to) > wind * seconds;
                tooFast += fasterThanWind ? 1 : 0;
                lowInARow = fasterThanWind && to.altitudeM() < FlightDetector.ALOFT_M ? lowInARow + 1 : 0;
                if (lowInARow == CLIMB_OUT_LEGS) {
                    return false;
                }
                from = to;
            }
        }
        return from.time().isAfter(fixes.get(0).time()) && tooFast <= MAX_TOO_FAST_RATIO * legs;
    }
}

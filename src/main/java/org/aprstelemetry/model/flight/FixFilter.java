package org.aprstelemetry.model.flight;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Removes false GPS fixes: outliers, and the stale values that a receiver repeats after losing its fix. */
final class FixFilter {

    private static final double MIN_ALTITUDE_M = -500;
    /** No balloon has been higher. */
    private static final double MAX_ALTITUDE_M = 54_000;
    /** How far two valid altitude readings at the same position may differ. */
    private static final double NOISE_M = 150;

    private static final double MAX_RISE_MS = 12;
    /** The descent rate at sea level of a payload whose parachute has failed. */
    private static final double MAX_FALL_MS = 40;
    /** This limit keeps an aircraft's fixes, because {@link BalloonClassifier} needs them to recognise aircraft. */
    private static final double MAX_SPEED_MS = 400;

    private static final double POSITION_NOISE_M = 2000;
    /** This many consecutive fixes that agree with each other are accepted even if they contradict the last one. */
    private static final int QUORUM = 5;
    /** A fix this far above or below two neighbours that agree is an outlier, unless it is the top of an ascent. */
    private static final double SPIKE_M = 1000;

    private FixFilter() {}

    static List<Fix> plausible(List<Fix> fixes) {
        List<Fix> possible = fixes.stream()
                .filter(fix ->
                        fix.afterSkip() || (fix.altitudeM() >= MIN_ALTITUDE_M && fix.altitudeM() <= MAX_ALTITUDE_M))
                .toList();
        List<Fix> kept = new ArrayList<>();
        boolean skipped = false;
        for (int i = 0; i < possible.size(); i++) {
            Fix fix = possible.get(i);
            skipped |= fix.afterSkip();
            if (kept.isEmpty() ? isConfirmed(possible, i, 2) : isPlausible(kept, possible, i)) {
                kept.add(skipped ? fix.afterSkipping() : fix);
                skipped = false;
            }
        }
        return kept;
    }

    private static boolean isPlausible(List<Fix> kept, List<Fix> all, int index) {
        Fix last = kept.get(kept.size() - 1);
        Fix fix = all.get(index);
        Fix before = all.get(index - 1);
        boolean aloft = last.altitudeM() >= FlightDetector.ALOFT_M && last.secondsTo(fix) < FlightProgress.MAX_FALL_S;
        boolean falling = kept.size() > 1 && kept.get(kept.size() - 2).riseTo(last) < -FlightDetector.FAST_CLIMB_RATE;
        boolean frozen = fix.altitudeM() == before.altitudeM()
                && (falling || !before.time().equals(last.time()) || before.metresTo(fix) == 0);
        if (last.secondsTo(fix) < 1 || (aloft && (frozen || fix.altitudeM() == 0))) {
            return false;
        }
        if (!isReachable(last, fix)) {
            return isConfirmed(all, index, QUORUM) && !isReachable(last, all.get(index + 1));
        }
        if (index + 1 == all.size() || !isReachable(last, all.get(index + 1))) {
            return true;
        }
        Fix next = all.get(index + 1);
        double over = Math.min(fix.altitudeM() - last.altitudeM(), fix.altitudeM() - next.altitudeM());
        double under = Math.min(last.altitudeM() - fix.altitudeM(), next.altitudeM() - fix.altitudeM());
        boolean rising = kept.size() > 1 && kept.get(kept.size() - 2).riseTo(last) > 1;
        boolean dip = under > SPIKE_M && fix.secondsTo(next) < FlightProgress.MAX_FALL_S;
        boolean peak = (over > SPIKE_M && !rising) || (over > 0 && !isReachable(fix, next) && next.altitudeM() != 0);
        return !dip && !peak;
    }

    /** Whether {@code count} consecutive fixes, starting at {@code index}, agree with each other. */
    private static boolean isConfirmed(List<Fix> all, int index, int count) {
        return index + count <= all.size()
                && IntStream.range(index + 1, index + count).allMatch(i -> isReachable(all.get(i - 1), all.get(i)));
    }

    private static boolean isReachable(Fix from, Fix to) {
        double seconds = from.secondsTo(to);
        double rise = to.altitudeM() - from.altitudeM();
        return rise <= NOISE_M + MAX_RISE_MS * seconds
                && (rise >= -NOISE_M || Atmosphere.seaLevelFall(from, to) <= MAX_FALL_MS)
                && from.metresTo(to) <= POSITION_NOISE_M + MAX_SPEED_MS * seconds;
    }
}

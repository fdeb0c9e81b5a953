package org.aprstelemetry.model.flight;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Leaves out the fixes that a receiver made up: wild ones, and those that it repeats when it has lost its fix. */
final class FixFilter {

    private static final double LOWEST_M = -500;
    /** No balloon has been higher. */
    private static final double HIGHEST_M = 54_000;
    /** How far two honest altitudes of one place may differ. */
    private static final double NOISE_M = 150;

    private static final double FASTEST_RISE_MS = 12;
    /** At sea level: a payload whose parachute has failed. */
    private static final double FASTEST_FALL_MS = 40;
    /** Fast enough to keep an aircraft's fixes, by which it is told from a balloon. */
    private static final double FASTEST_MS = 400;

    private static final double PLACE_NOISE_M = 2000;
    /** So many fixes that agree with each other outvote the one before them. */
    private static final int QUORUM = 5;
    /** A fix that is so far above or below both its neighbours, which agree, is wild unless it tops an ascent. */
    private static final double SPIKE_M = 1000;

    private FixFilter() {}

    static List<Fix> sound(List<Fix> fixes) {
        List<Fix> possible = fixes.stream()
                .filter(fix -> fix.afterSkip() || (fix.altitudeM() >= LOWEST_M && fix.altitudeM() <= HIGHEST_M))
                .toList();
        List<Fix> kept = new ArrayList<>();
        boolean skipped = false;
        for (int i = 0; i < possible.size(); i++) {
            Fix fix = possible.get(i);
            skipped |= fix.afterSkip();
            if (kept.isEmpty() ? isBorneOut(possible, i, 2) : follows(kept, possible, i)) {
                kept.add(skipped ? new Fix(fix.time(), fix.latitude(), fix.longitude(), fix.altitudeM(), true) : fix);
                skipped = false;
            }
        }
        return kept;
    }

    private static boolean follows(List<Fix> kept, List<Fix> all, int index) {
        Fix last = kept.get(kept.size() - 1);
        Fix fix = all.get(index);
        Fix before = all.get(index - 1);
        boolean aloft =
                last.altitudeM() >= FlightDetector.ALOFT_M && last.secondsTo(fix) < FlightProgress.LONGEST_FALL_S;
        boolean falling = kept.size() > 1 && kept.get(kept.size() - 2).riseTo(last) < -FlightDetector.BRISK_MS;
        boolean frozen = fix.altitudeM() == before.altitudeM()
                && (falling || !before.time().equals(last.time()) || before.metresTo(fix) == 0);
        if (last.secondsTo(fix) < 1 || (aloft && (frozen || fix.altitudeM() == 0))) {
            return false;
        }
        if (!isReachable(last, fix)) {
            return isBorneOut(all, index, QUORUM) && !isReachable(last, all.get(index + 1));
        }
        if (index + 1 == all.size() || !isReachable(last, all.get(index + 1))) {
            return true;
        }
        Fix next = all.get(index + 1);
        double over = Math.min(fix.altitudeM() - last.altitudeM(), fix.altitudeM() - next.altitudeM());
        double under = Math.min(last.altitudeM() - fix.altitudeM(), next.altitudeM() - fix.altitudeM());
        boolean rising = kept.size() > 1 && kept.get(kept.size() - 2).riseTo(last) > 1;
        boolean dip = under > SPIKE_M && fix.secondsTo(next) < FlightProgress.LONGEST_FALL_S;
        boolean peak = (over > SPIKE_M && !rising) || (over > 0 && !isReachable(fix, next) && next.altitudeM() != 0);
        return !dip && !peak;
    }

    /** Whether so many fixes from here on agree with each other. */
    private static boolean isBorneOut(List<Fix> all, int index, int count) {
        return index + count <= all.size()
                && IntStream.range(index + 1, index + count).allMatch(i -> isReachable(all.get(i - 1), all.get(i)));
    }

    private static boolean isReachable(Fix from, Fix to) {
        double seconds = from.secondsTo(to);
        double rise = to.altitudeM() - from.altitudeM();
        return rise <= NOISE_M + FASTEST_RISE_MS * seconds
                && (rise >= -NOISE_M || Atmosphere.seaLevelFall(from, to) <= FASTEST_FALL_MS)
                && from.metresTo(to) <= PLACE_NOISE_M + FASTEST_MS * seconds;
    }
}

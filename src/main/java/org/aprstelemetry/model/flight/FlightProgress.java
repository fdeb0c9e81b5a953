package org.aprstelemetry.model.flight;

import org.aprstelemetry.model.EarthGeometry;

/** Follows one flight fix by fix, from a fix that is certainly airborne to the landing or the last fix heard. */
final class FlightProgress {

    /** After a silence this long, a rising or falling balloon has landed, and may have been carried away. */
    static final double MAX_FALL_S = 3 * 3600;
    /** A pico balloon may be out of range for most of a lap around the world, or silent in the polar night. */
    private static final double MAX_FLOAT_SILENCE_S = 60 * 86_400;
    /** A fall is measured from the highest fix of the last hours, not from that of a floater's whole life. */
    private static final double MAX_TOP_AGE_S = 6 * 3600;

    private static final double MIN_DROP_M = 300;
    /** The slowest descent, converted to sea level. A floating balloon bobs up and down more slowly. */
    private static final double MIN_FALL_MS = 1.5;
    /** A leaking balloon sinks slowly, but further than a floater does at night. */
    private static final double LEAK_M = 4000;
    /** A single low fix may be an outlier, but after a gap this long it is accepted as the start of the descent. */
    private static final double SINGLE_FIX_GAP_S = 1200;

    /** A payload that rises this far in its descent is not falling after all, or has been launched again. */
    private static final double RECOVERY_M = 500;

    /** One slow leg shows a landing only this close above the launch. Higher up, the payload must be seen at rest. */
    private static final double MAX_GROUND_RISE_M = 500;

    private static final double MIN_LEG_S = 20;
    /** A balloon is floating if it climbs or sinks more slowly than this over {@link #FLOAT_S}. */
    static final double FLOAT_MS = 0.3;

    static final double FLOAT_S = 900;
    /** The payload has landed when its vertical speed drops below this fraction of its descent rate so far. */
    private static final double RESTING_RATIO = 0.25;

    private static final double RESTING_S = 45;
    /** A tracker that stands still more than this far above the ground has not landed, but lost its GPS fix. */
    private static final double MAX_HILL_M = 2500;

    private static final double TOUCHDOWN_M = 50;

    private static final double SLOW_LEG_RATIO = 0.5;
    private static final double OUTLIER_RATIO = 2;

    /** A landed tracker may not be heard again until the recovery team comes near, up to this much later. */
    private static final double MAX_SEARCH_S = 7 * 86_400;

    private static final int NONE = -1;

    private final AltitudeProfile profile;
    private final Ground ground;
    private final int launch;
    private int top;
    private int lowest;
    private boolean relaunched;
    private int last;
    /** The first fix that seems to be on the ground. It stands unless a later fix is well below it. */
    private int touchdown = NONE;

    private boolean falling;
    private boolean landed;

    FlightProgress(AltitudeProfile profile, int launch, int airborne, Ground ground) {
        this.launch = launch;
        this.profile = profile;
        this.ground = ground;
        this.top = airborne;
        this.last = airborne;
        while (!landed
                && !relaunched
                && last + 1 < profile.size()
                && isSameFlight(profile.get(last), profile.get(last + 1))) {
            advance();
        }
        if (!landed && touchdown != NONE) {
            landed = true;
            last = touchdown;
        }
    }

    int top() {
        return top;
    }

    int last() {
        return last;
    }

    /** The leg to the landing includes time on the ground, so rates are measured up to this fix. */
    int lastAirborne() {
        return landed ? last - 1 : last;
    }

    Flight.Phase phase() {
        if (landed || falling) {
            return landed ? Flight.Phase.LANDED : Flight.Phase.DESCENT;
        }
        return profile.altitudeM(last) >= FlightDetector.ALOFT_M
                        && profile.riseBefore(last, FLOAT_S) < FLOAT_MS
                        && profile.riseBefore(Math.max(0, last - 1), FLOAT_S) < FLOAT_MS
                ? Flight.Phase.FLOAT
                : Flight.Phase.ASCENT;
    }

    /** A predictor for the descent from the highest fix to the fix at index {@code until}. */
    LandingPredictor descent(int until) {
        return new LandingPredictor(profile.between(launch, top), profile.between(top, until));
    }

    /** No burst is reported for a tracker that was lost at altitude and next heard on the ground. */
    boolean hasBurst() {
        return falling && (!landed || last > top + 1);
    }

    /** Whether the last fix is on the ground: at ground level, or near it after an unusually slow last leg. */
    private boolean hasTouchedDown() {
        int from = profile.before(last, MIN_LEG_S, top);
        double speedRatio = from > top
                ? Atmosphere.seaLevelFall(profile.get(from), profile.get(last))
                        / descent(from).seaLevelMs()
                : 0;
        if (speedRatio < SLOW_LEG_RATIO) {
            return profile.altitudeM(last) <= ground.highestM() + MAX_GROUND_RISE_M;
        }
        return ground.isKnownWell()
                && Math.abs(profile.altitudeM(last) - ground.elevationM()) <= TOUCHDOWN_M
                && speedRatio < OUTLIER_RATIO;
    }

    private boolean isSameFlight(Fix before, Fix next) {
        double silence = before.secondsTo(next);
        boolean aloft = Math.min(before.altitudeM(), next.altitudeM()) >= FlightDetector.ALOFT_M;
        if (next.afterSkip() || silence < FLOAT_S) {
            return aloft || !next.afterSkip();
        }
        LandingPredictor descent = falling ? descent(last) : null;
        if (descent != null && descent.seaLevelMs() >= MIN_FALL_MS) {
            return fitsPrediction(next, descent.predict(ground)) && silence <= MAX_SEARCH_S;
        }
        boolean climbingFast = profile.riseBefore(last, FLOAT_S) >= FlightDetector.FAST_CLIMB_RATE;
        return silence <= MAX_FALL_S || (aloft && silence <= (climbingFast ? 8 * MAX_FALL_S : MAX_FLOAT_SILENCE_S));
    }

    /** Once the payload must have landed, a fix far from the prediction is the drive home or the next flight. */
    private static boolean fitsPrediction(Fix next, Flight.Prediction landing) {
        double km =
                EarthGeometry.metres(landing.latitude(), landing.longitude(), next.latitude(), next.longitude()) / 1000;
        return next.time().isBefore(landing.time().plusSeconds((long) FLOAT_S))
                || (next.altitudeM() < FlightDetector.ALOFT_M && km <= 3 * landing.radiusKm() + 1);
    }

    private void advance() {
        Fix fix = profile.get(++last);
        if (!falling) {
            if (profile.get(top).secondsTo(fix) > MAX_TOP_AGE_S) {
                top = profile.highest(profile.after(last, MAX_TOP_AGE_S / 2), last);
            }
            top = fix.altitudeM() > profile.altitudeM(top) ? last : top;
            falling = hasBegunToFall(fix);
            lowest = last;
            if (falling) {
                detectTouchdown(fix);
            }
            return;
        }
        lowest = fix.altitudeM() < profile.altitudeM(lowest) ? last : lowest;
        if (profile.altitudeM(lowest) < FlightDetector.ALOFT_M
                && fix.altitudeM() > profile.altitudeM(lowest) + RECOVERY_M) {
            // The payload has been launched again, so this flight ended at its lowest fix.
            relaunched = true;
            last = lowest;
        } else if (fix.altitudeM() < FlightDetector.ALOFT_M) {
            detectTouchdown(fix);
            detectLanding(fix);
        } else if (fix.altitudeM() > profile.altitudeM(profile.before(last, FLOAT_S, top)) + RECOVERY_M
                || (profile.get(top).secondsTo(fix) > 2 * FLOAT_S && profile.riseBefore(last, FLOAT_S) > -FLOAT_MS)) {
            falling = false;
            touchdown = NONE;
            top = last;
        }
    }

    private boolean hasBegunToFall(Fix fix) {
        double drop = profile.altitudeM(top) - fix.altitudeM();
        if (drop < MIN_DROP_M) {
            return false;
        }
        Fix before = profile.get(last - 1);
        boolean confirmed =
                last - 1 > top && (drop >= LEAK_M || Atmosphere.seaLevelFall(profile.get(last - 2), before) > 0);
        double rate = Atmosphere.seaLevelFall(before, fix);
        return confirmed
                ? rate >= MIN_FALL_MS || profile.altitudeM(top) - before.altitudeM() >= LEAK_M
                : rate >= MIN_FALL_MS && before.secondsTo(fix) >= SINGLE_FIX_GAP_S;
    }

    private void detectTouchdown(Fix fix) {
        if (touchdown == NONE || fix.altitudeM() < profile.altitudeM(touchdown) - TOUCHDOWN_M) {
            touchdown = hasTouchedDown() ? last : NONE;
        }
    }

    private void detectLanding(Fix fix) {
        int rest = profile.before(last, RESTING_S, top);
        double usual = rest > top ? Atmosphere.seaLevelFall(profile.get(top), profile.get(rest)) : 0;
        double slowest = RESTING_RATIO * usual;
        if (rest > top
                && fix.altitudeM() <= ground.highestM() + MAX_HILL_M
                && Math.abs(profile.get(rest).riseTo(fix)) < slowest) {
            // The period at rest may begin with the last metres of the descent, which are skipped.
            while (rest < last && profile.altitudeM(rest) > fix.altitudeM() + TOUCHDOWN_M) {
                rest++;
            }
            last = Math.max(rest, touchdown);
            landed = true;
        }
    }
}

package org.aprstelemetry.model.flight;

/** Follows one flight fix by fix, from a moment when it is surely in the air to its landing or its last word. */
final class FlightProgress {

    /** After so long a silence, whatever was rising or falling is down, and may have been carried off. */
    static final double LONGEST_FALL_S = 3 * 3600;
    /** A pico balloon may be out of everyone's range for most of a lap, or in the polar night. */
    private static final double LONGEST_FLOAT_SILENCE_S = 60 * 86_400;
    /** A fall is measured from the highest fix of the last hours, not from that of a floater's whole life. */
    private static final double TOP_KEPT_S = 6 * 3600;

    private static final double LEAST_DROP_M = 300;
    /** At sea level. The waves that a floater rides are slower. */
    private static final double LEAST_FALL_MS = 1.5;
    /** A leaking balloon sinks slowly, but further than a floater does at night. */
    private static final double LEAK_M = 4000;
    /** One fix may be wild, but after so long a gap there is nothing else to go by. */
    private static final double LONE_WITNESS_S = 1200;

    private static final double RECOVERY_M = 500;
    /** A balloon that moves up or down more slowly than this, over that long, floats. */
    static final double FLOAT_MS = 0.3;

    static final double FLOAT_S = 900;
    /** No parachute is slower than this share of its speed so far. */
    private static final double RESTING_SHARE = 0.25;

    private static final double RESTING_S = 45;
    /** A tracker that stands still higher than this above its launch has only lost its fix. */
    private static final double HIGHEST_HILL_M = 2500;

    private static final double TOUCHDOWN_M = 50;
    private static final double LEVEL_M = 5;
    private static final double CUT_SHORT_SHARE = 0.5;
    private static final double WILD_SHARE = 2;
    /** Near the sea, a launch that was first heard in the air cannot have been much lower. */
    private static final double LOWLAND_M = 400;

    /** A tracker may be heard again only when the team comes near. */
    private static final double LONGEST_SEARCH_S = 7 * 86_400;

    private final AltitudeProfile profile;
    private final double groundM;
    private final int launch;
    private int top;
    private int lowest;
    private boolean over;
    private int last;
    private boolean falling;
    private boolean landed;

    /** Takes NaN for a ground whose height is not known. */
    FlightProgress(AltitudeProfile profile, int launch, int airborne, double groundM) {
        this.launch = launch;
        this.profile = profile;
        this.groundM = groundM;
        this.top = airborne;
        this.last = airborne;
        while (!landed && !over && last + 1 < profile.size() && goesOn(profile.get(last), profile.get(last + 1))) {
            advance();
        }
        landed |= falling && hasTouchedDown();
    }

    int top() {
        return top;
    }

    int last() {
        return last;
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

    /** The fall up to a fix after the top. */
    LandingPredictor descent(int until) {
        return new LandingPredictor(profile.between(launch, top), profile.between(top, until));
    }

    /** A tracker that is lost at height and found on the ground has shown no burst. */
    boolean hasBurst() {
        return falling && (!landed || last > top + 1);
    }

    /** A last fix at the ground's height may be on its way further down, unless its leg was cut short. */
    private boolean hasTouchedDown() {
        double above = profile.altitudeM(last) - groundM;
        double pace = last - 1 > top
                ? Atmosphere.seaLevelFall(profile.get(last - 1), profile.get(last))
                        / descent(last - 1).seaLevelMs()
                : 0;
        boolean level = Math.abs(above) <= (groundM < LOWLAND_M ? TOUCHDOWN_M : LEVEL_M);
        return pace < CUT_SHORT_SHARE ? above <= RECOVERY_M : level && pace < WILD_SHARE;
    }

    private boolean goesOn(Fix before, Fix next) {
        double silence = before.secondsTo(next);
        boolean aloft = Math.min(before.altitudeM(), next.altitudeM()) >= FlightDetector.ALOFT_M;
        if (next.afterSkip() || silence < FLOAT_S) {
            return aloft || !next.afterSkip();
        }
        LandingPredictor descent = falling ? descent(last) : null;
        if (descent != null && descent.seaLevelMs() >= LEAST_FALL_MS) {
            return isWhereItFell(next, descent.predict(groundM)) && silence <= LONGEST_SEARCH_S;
        }
        boolean hurried = profile.riseBefore(last, FLOAT_S) >= FlightDetector.BRISK_MS;
        return silence <= LONGEST_FALL_S
                || (aloft && silence <= (hurried ? 8 * LONGEST_FALL_S : LONGEST_FLOAT_SILENCE_S));
    }

    /** Once it must be down, a fix far from there is the drive home, or the next flight. */
    private static boolean isWhereItFell(Fix next, Flight.Prediction landing) {
        double km =
                EarthGeometry.metres(landing.latitude(), landing.longitude(), next.latitude(), next.longitude()) / 1000;
        return next.time().isBefore(landing.time().plusSeconds((long) FLOAT_S))
                || (next.altitudeM() < FlightDetector.ALOFT_M && km <= 3 * landing.radiusKm() + 1);
    }

    private void advance() {
        Fix fix = profile.get(++last);
        if (!falling) {
            if (profile.get(top).secondsTo(fix) > TOP_KEPT_S) {
                top = profile.highest(profile.after(last, TOP_KEPT_S / 2), last);
            }
            top = fix.altitudeM() > profile.altitudeM(top) ? last : top;
            falling = hasBegunToFall(fix);
            lowest = last;
            return;
        }
        lowest = fix.altitudeM() < profile.altitudeM(lowest) ? last : lowest;
        if (profile.altitudeM(lowest) < FlightDetector.ALOFT_M
                && fix.altitudeM() > profile.altitudeM(lowest) + RECOVERY_M) {
            // It has been launched again.
            over = true;
            last = lowest;
        } else if (fix.altitudeM() < FlightDetector.ALOFT_M) {
            settle(fix);
        } else if (fix.altitudeM() > profile.altitudeM(profile.before(last, FLOAT_S, top)) + RECOVERY_M
                || (profile.get(top).secondsTo(fix) > 2 * FLOAT_S && profile.riseBefore(last, FLOAT_S) > -FLOAT_MS)) {
            falling = false;
            top = last;
        }
    }

    private boolean hasBegunToFall(Fix fix) {
        double drop = profile.altitudeM(top) - fix.altitudeM();
        if (drop < LEAST_DROP_M) {
            return false;
        }
        Fix before = profile.get(last - 1);
        boolean witnessed =
                last - 1 > top && (drop >= LEAK_M || Atmosphere.seaLevelFall(profile.get(last - 2), before) > 0);
        double rate = Atmosphere.seaLevelFall(before, fix);
        return witnessed
                ? rate >= LEAST_FALL_MS || profile.altitudeM(top) - before.altitudeM() >= LEAK_M
                : rate >= LEAST_FALL_MS && before.secondsTo(fix) >= LONE_WITNESS_S;
    }

    private void settle(Fix fix) {
        int rest = profile.before(last, RESTING_S, top);
        double usual = rest > top ? Atmosphere.seaLevelFall(profile.get(top), profile.get(rest)) : 0;
        double slowest = RESTING_SHARE * usual;
        if (rest > top
                && !(fix.altitudeM() > groundM + HIGHEST_HILL_M)
                && Math.abs(profile.get(rest).riseTo(fix)) < slowest) {
            // The stretch at rest may begin with the last metres of the fall.
            while (rest < last && profile.altitudeM(rest) > fix.altitudeM() + TOUCHDOWN_M) {
                rest++;
            }
            last = rest;
            landed = true;
        }
    }
}

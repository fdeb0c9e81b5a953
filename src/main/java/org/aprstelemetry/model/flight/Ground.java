package org.aprstelemetry.model.flight;

/**
 * The elevation at which a flight is expected to end. No map of the terrain is used.
 *
 * @param uncertaintyM how far the ground at the landing may lie above or below {@code elevationM}
 * @param highestM the highest that the ground near the launch can be
 */
record Ground(double elevationM, double uncertaintyM, double highestM) {
    private static final double MIN_UNCERTAINTY_M = 50;

    /** The higher the land, the more uneven it is. This share of the elevation covers the plains below the Rockies. */
    private static final double RELIEF_RATIO = 0.2;

    /** Below this elevation, the ground cannot be much lower than the launch fix, even if that was in the air. */
    private static final double LOWLAND_M = 400;

    /** Few balloons are launched from above this. */
    private static final double MAX_LAUNCH_M = 4000;

    /** Without any evidence, the ground is taken to be where most launches are: at most this high, give or take. */
    private static final double GUESS_M = 500;

    private static final double MAX_GUESS_ERROR_M = 1500;

    /** A place where the station stood earlier tells the elevation within this distance. */
    private static final double NEARBY_M = 100_000;

    /** The first leg includes time on the ground if it rises more slowly than this share of the next. */
    private static final double LIFT_OFF_RATIO = 0.7;

    static Ground given(double elevationM) {
        return new Ground(elevationM, MIN_UNCERTAINTY_M, elevationM);
    }

    /** A flight's first fix is often in the air, so it counts as the ground only with some evidence. */
    static Ground under(AltitudeProfile profile, int launch) {
        Fix first = profile.get(launch);
        if (first.altitudeM() < LOWLAND_M || (first.altitudeM() <= MAX_LAUNCH_M && liftsOffAfter(profile, launch))) {
            return measured(first.altitudeM());
        }
        double highestM = Math.min(first.altitudeM(), MAX_LAUNCH_M);
        for (int at = launch; at >= 0; at--) {
            if (profile.altitudeM(at) <= highestM
                    && isAtRest(profile, at)
                    && profile.get(at).metresTo(first) <= NEARBY_M) {
                return measured(profile.altitudeM(at));
            }
        }
        double guessM = Math.min(highestM / 2, GUESS_M);
        return new Ground(guessM, Math.min(highestM - guessM + RELIEF_RATIO * highestM, MAX_GUESS_ERROR_M), highestM);
    }

    /** Whether a fix at this elevation is on the ground, even if the payload was falling until then. */
    boolean isKnownWell() {
        return uncertaintyM <= MIN_UNCERTAINTY_M + RELIEF_RATIO * LOWLAND_M;
    }

    /** The ground under a payload that is still falling at this altitude. Only a given elevation is never lowered. */
    Ground below(double altitudeM) {
        boolean passed = altitudeM <= elevationM && uncertaintyM > MIN_UNCERTAINTY_M;
        return passed
                ? new Ground(altitudeM - Math.max(0, Math.min(uncertaintyM, altitudeM)) / 2, uncertaintyM, altitudeM)
                : this;
    }

    private static Ground measured(double elevationM) {
        return new Ground(elevationM, MIN_UNCERTAINTY_M + RELIEF_RATIO * Math.abs(elevationM), elevationM);
    }

    private static boolean liftsOffAfter(AltitudeProfile profile, int launch) {
        if (launch + 2 >= profile.size()) {
            return false;
        }
        double firstLeg = profile.get(launch).riseTo(profile.get(launch + 1));
        return firstLeg >= 0
                && firstLeg < LIFT_OFF_RATIO * profile.get(launch + 1).riseTo(profile.get(launch + 2));
    }

    private static boolean isAtRest(AltitudeProfile profile, int index) {
        Fix fix = profile.get(index);
        Fix before = profile.get(profile.before(index, FlightDetector.LIFT_OFF_S, 0));
        return fix.standing()
                || (index > 0
                        && before.secondsTo(fix) <= FlightProgress.FLOAT_S
                        && Math.abs(before.riseTo(fix)) < FlightDetector.LIFT_OFF_MS);
    }
}

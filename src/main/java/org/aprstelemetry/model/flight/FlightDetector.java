package org.aprstelemetry.model.flight;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the flights in a station's fixes. docs/launch-day.md has the method in words. */
public final class FlightDetector {

    /** Higher than any road. */
    public static final double ALOFT_M = 6000;
    /** Faster than a car climbs or a pico balloon rises. */
    public static final double BRISK_MS = 2.5;
    /** Below this no flight is looked for. */
    public static final double LOWEST_M = 2000;

    /** More than a cable car climbs in one go. */
    static final double TELLING_RISE_M = 1500;

    /** A station that rises more slowly than this, over that long, has not left the ground. */
    private static final double LIFT_OFF_MS = 0.4;

    private static final double LIFT_OFF_S = 45;
    private static final double STILL_ON_GROUND_M = 15;
    /** A flight that is first heard higher than this tells nothing of the ground. */
    private static final double HIGHEST_LAUNCH_M = 4000;
    /** A glider climbs like a balloon but stays low, so a low flight counts only for so long before the last fix. */
    private static final double LOW_FLIGHT_KEPT_S = 3600;

    private final AltitudeProfile profile;
    private final @Nullable Double givenGroundM;

    private FlightDetector(AltitudeProfile profile, @Nullable Double groundM) {
        this.profile = profile;
        this.givenGroundM = groundM;
    }

    /** Takes the fixes in transmit order, and the height of the ground where it is not the launch's. */
    public static List<Flight> in(List<Fix> fixes, @Nullable Double groundM) {
        return new FlightDetector(new AltitudeProfile(FixFilter.sound(fixes)), groundM).find();
    }

    private List<Flight> find() {
        List<Flight> flights = new ArrayList<>();
        int floor = 0;
        for (int at = 0; at < profile.size(); at++) {
            if (isAirborne(at, floor)) {
                int launch = launch(at, floor);
                double launchM = profile.altitudeM(launch);
                double groundM = requireNonNullElse(givenGroundM, launchM <= HIGHEST_LAUNCH_M ? launchM : Double.NaN);
                FlightProgress course = new FlightProgress(profile, launch, at, groundM);
                if (counts(launch, course)) {
                    flights.add(describe(launch, course, groundM));
                }
                at = course.last();
                floor = at + 1;
            }
        }
        return flights;
    }

    private boolean isAirborne(int index, int floor) {
        Fix fix = profile.get(index);
        if (fix.altitudeM() >= ALOFT_M || fix.altitudeM() < LOWEST_M) {
            return fix.altitudeM() >= ALOFT_M;
        }
        for (int from = index - 1;
                from >= floor && profile.get(from).secondsTo(fix) <= 2 * TELLING_RISE_M / BRISK_MS;
                from--) {
            if (fix.altitudeM() - profile.altitudeM(from) >= TELLING_RISE_M) {
                return from < index - 1 && BalloonClassifier.isLiftOff(profile.get(from), fix);
            }
        }
        return false;
    }

    private int launch(int airborne, int floor) {
        int at = airborne;
        for (int from = profile.before(at, LIFT_OFF_S, floor);
                from < at && rose(from, at);
                from = profile.before(at, LIFT_OFF_S, floor)) {
            at = from;
        }
        double groundM = profile.altitudeM(at);
        while (at < airborne && profile.altitudeM(at + 1) <= groundM + STILL_ON_GROUND_M) {
            at++;
        }
        return at;
    }

    /** A tracker is often unheard from the ground until it is well up, so a slow rise across a silence counts too. */
    private boolean rose(int from, int to) {
        Fix low = profile.get(from);
        Fix high = profile.get(to);
        double rise = high.altitudeM() - low.altitudeM();
        boolean unheard = low.secondsTo(high) > FlightProgress.FLOAT_S
                && rise > 10 * STILL_ON_GROUND_M
                && low.metresTo(high) < 10 * rise;
        return low.secondsTo(high) <= FlightProgress.LONGEST_FALL_S && (low.riseTo(high) >= LIFT_OFF_MS || unheard);
    }

    private boolean counts(int launch, FlightProgress course) {
        boolean high = profile.altitudeM(profile.highest(launch, course.last())) >= ALOFT_M;
        boolean recent = profile.get(course.top()).secondsTo(profile.get(profile.size() - 1)) <= LOW_FLIGHT_KEPT_S;
        return (high || recent) && BalloonClassifier.isBalloon(profile.between(launch, course.last()));
    }

    private Flight describe(int launch, FlightProgress course, double groundM) {
        Flight.Phase phase = course.phase();
        Fix last = profile.get(course.last());
        boolean burst = course.hasBurst();
        // The leg to the landing includes time on the ground.
        int airborne = phase == Flight.Phase.LANDED ? course.last() - 1 : course.last();
        LandingPredictor descent = burst && airborne > course.top() ? course.descent(airborne) : null;
        return new Flight(
                phase,
                Flight.Waypoint.of(profile.get(launch)),
                burst && course.top() > launch ? Flight.Waypoint.of(profile.get(course.top())) : null,
                phase == Flight.Phase.LANDED ? Flight.Waypoint.of(last) : null,
                Flight.Waypoint.of(last),
                ascent(launch, course.top()),
                descent == null ? null : tenths(descent.seaLevelMs()),
                tenths(profile.get(launch).metresTo(last) / 1000),
                descent == null || phase != Flight.Phase.DESCENT ? null : descent.predict(groundM));
    }

    /** From the first fix in the air, since the lift-off fell between two, until it levels off. */
    private @Nullable Double ascent(int launch, int top) {
        int from = top - launch > 1 ? launch + 1 : launch;
        int to = from;
        while (to < top
                && !profile.get(to + 1).afterSkip()
                && profile.get(profile.before(to + 1, FlightProgress.FLOAT_S, from))
                                .riseTo(profile.get(to + 1))
                        >= FlightProgress.FLOAT_MS) {
            to++;
        }
        double level = profile.altitudeM(to) - (to < top ? FlightProgress.FLOAT_MS * FlightProgress.FLOAT_S : 0);
        while (to > from && profile.altitudeM(to - 1) >= level) {
            to--;
        }
        boolean telling = profile.altitudeM(to) - profile.altitudeM(launch) >= TELLING_RISE_M && to > from;
        return telling ? tenths(profile.get(from).riseTo(profile.get(to))) : null;
    }

    private static double tenths(double value) {
        return Math.round(value * 10) / 10.0;
    }
}

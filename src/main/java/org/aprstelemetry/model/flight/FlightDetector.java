package org.aprstelemetry.model.flight;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the balloon flights in a station's fixes. docs/launch-day.md describes the method. */
public final class FlightDetector {

    /** No road is this high, so a station above this altitude is airborne. */
    public static final double ALOFT_M = 6000;
    /** This climb rate is faster than a car on a mountain road or a pico balloon achieves. */
    public static final double FAST_CLIMB_RATE = 2.5;
    /** No flight is detected below this altitude. */
    public static final double LOWEST_M = 2000;

    /** A climb of this height indicates a flight, because it is more than a cable car climbs in one go. */
    static final double MIN_CLIMB_M = 1500;

    /** A station that climbs more slowly than this over {@link #LIFT_OFF_S} has not left the ground. */
    static final double LIFT_OFF_MS = 0.4;

    static final double LIFT_OFF_S = 45;
    /** Before its burst, even an underfilled balloon climbs this fast for this long. */
    private static final double SLOW_CLIMB_RATE = 1.5;

    private static final double BEFORE_BURST_S = 180;

    private static final double STILL_ON_GROUND_M = 15;

    /**
     * A glider climbs like a balloon, so a low flight without a fast fall is dropped this long after its highest fix.
     */
    private static final double LOW_FLIGHT_KEPT_S = 3600;

    private final AltitudeProfile profile;
    private final @Nullable Double givenGroundM;

    private FlightDetector(AltitudeProfile profile, @Nullable Double groundM) {
        this.profile = profile;
        this.givenGroundM = groundM;
    }

    /**
     * The fixes must be in transmit order. {@code groundM} is the landing elevation; without it, {@link Ground}
     * decides.
     */
    static List<Flight> in(List<Fix> fixes, @Nullable Double groundM) {
        return new FlightDetector(new AltitudeProfile(FixFilter.plausible(fixes)), groundM).find();
    }

    private List<Flight> find() {
        List<Flight> flights = new ArrayList<>();
        int floor = 0;
        for (int at = 0; at < profile.size(); at++) {
            if (isAirborne(at, floor)) {
                int launch = launch(at, floor);
                Ground ground = givenGroundM == null ? Ground.under(profile, launch) : Ground.given(givenGroundM);
                FlightProgress progress = new FlightProgress(profile, launch, at, ground);
                if (isFlight(launch, progress)) {
                    flights.add(describe(launch, progress, ground));
                }
                at = progress.last();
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
        boolean firstHeard = index == 0 || profile.get(index - 1).secondsTo(fix) > FlightProgress.FLOAT_S;
        // A fall shows a flight whose ascent was not heard, or was too short or too slow to show it.
        if ((firstHeard || profile.riseBefore(index, BEFORE_BURST_S) >= SLOW_CLIMB_RATE)
                && BalloonClassifier.startsWithFall(profile.between(index, profile.size() - 1))) {
            return true;
        }
        for (int from = index - 1;
                from >= floor && profile.get(from).secondsTo(fix) <= 2 * MIN_CLIMB_M / FAST_CLIMB_RATE;
                from--) {
            if (fix.altitudeM() - profile.altitudeM(from) >= MIN_CLIMB_M) {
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

    /** Whether the station climbed. Trackers are often unheard until well up, so a slow rise in a silence counts. */
    private boolean rose(int from, int to) {
        Fix low = profile.get(from);
        Fix high = profile.get(to);
        double rise = high.altitudeM() - low.altitudeM();
        boolean unheard = low.secondsTo(high) > FlightProgress.FLOAT_S
                && rise > 10 * STILL_ON_GROUND_M
                && low.metresTo(high) < 10 * rise;
        return low.secondsTo(high) <= FlightProgress.MAX_FALL_S && (low.riseTo(high) >= LIFT_OFF_MS || unheard);
    }

    private boolean isFlight(int launch, FlightProgress progress) {
        boolean high = profile.altitudeM(profile.highest(launch, progress.last())) >= ALOFT_M;
        boolean recent = profile.get(progress.top()).secondsTo(profile.get(profile.size() - 1)) <= LOW_FLIGHT_KEPT_S;
        return (high || recent || cameDownFast(progress))
                && BalloonClassifier.isBalloon(profile.between(launch, progress.last()));
    }

    /** Whether the way down was a parachute's or went unheard. A glider takes several times as long. */
    private boolean cameDownFast(FlightProgress progress) {
        int airborne = progress.lastAirborne();
        return airborne <= progress.top()
                || Atmosphere.seaLevelFall(profile.get(progress.top()), profile.get(airborne)) >= FAST_CLIMB_RATE;
    }

    private Flight describe(int launch, FlightProgress progress, Ground ground) {
        Flight.Phase phase = progress.phase();
        Fix last = profile.get(progress.last());
        boolean burst = progress.hasBurst();
        int airborne = progress.lastAirborne();
        LandingPredictor descent = burst && airborne > progress.top() ? progress.descent(airborne) : null;
        return new Flight(
                phase,
                Flight.Waypoint.of(profile.get(launch)),
                burst && progress.top() > launch ? Flight.Waypoint.of(profile.get(progress.top())) : null,
                phase == Flight.Phase.LANDED ? Flight.Waypoint.of(last) : null,
                Flight.Waypoint.of(last),
                ascent(launch, progress.top()),
                descent == null ? null : tenths(descent.seaLevelMs()),
                tenths(profile.get(launch).metresTo(last) / 1000),
                descent == null || phase != Flight.Phase.DESCENT ? null : descent.predict(ground));
    }

    /** The mean ascent rate until level flight. It skips the first leg, which includes time on the ground. */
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
        boolean significant = profile.altitudeM(to) - profile.altitudeM(launch) >= MIN_CLIMB_M && to > from;
        return significant ? tenths(profile.get(from).riseTo(profile.get(to))) : null;
    }

    private static double tenths(double value) {
        return Math.round(value * 10) / 10.0;
    }
}

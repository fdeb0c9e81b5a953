package org.aprstelemetry.model.flight;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNullElse;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A fall so far, and where it leads. The ascent measured the wind at each height, and the last few fixes the parachute.
 *
 * @param ascent the fixes from the launch to the top
 * @param fall those from the top on, at least two
 */
record LandingPredictor(List<Fix> ascent, List<Fix> fall) {

    /** Long enough to even out the altitudes' noise, and short enough to notice a parachute that opens late. */
    private static final double RECENT_S = 360;

    private static final double SLOWEST_MS = 0.3;
    private static final double LAYER_M = 50;
    /** A floater's ascent measured another day's winds. */
    private static final double WINDS_KEPT_S = 8 * 3600;
    /** A longer leg is a silence on the ground, or shows too little. */
    private static final double LONGEST_LEG_S = 2400;

    /** The radius has a floor, a share of the drift, and what an unforeseen wind adds in each second of the fall. */
    private static final double LEAST_RADIUS_M = 300;

    private static final double DRIFT_ERROR = 0.1;
    private static final double WIND_ERROR_MS = 1;
    private static final double GUESSED_WIND_ERROR_MS = 10;

    private record Wind(double lowM, double highM, double eastMs, double northMs) {

        static Wind between(Fix from, Fix to) {
            double seconds = from.secondsTo(to);
            return new Wind(
                    from.altitudeM(),
                    to.altitudeM(),
                    EarthGeometry.metresEast(from, to) / seconds,
                    EarthGeometry.metresNorth(from, to) / seconds);
        }
    }

    /** The leg from the top is left out if it can be, since the burst fell somewhere within it. */
    double seaLevelMs() {
        AltitudeProfile profile = new AltitudeProfile(fall);
        int last = fall.size() - 1;
        int from = profile.before(last, RECENT_S, Math.min(1, last - 1));
        return Math.max(SLOWEST_MS, Atmosphere.seaLevelFall(fall.get(from), fall.get(last)));
    }

    /** Takes NaN for a ground whose height is not known, which is then the sea's. */
    Flight.Prediction predict(double groundM) {
        Fix now = fall.get(fall.size() - 1);
        double floorM = Double.isNaN(groundM) ? 0 : groundM;
        List<Wind> winds = winds(now);
        Wind present = Wind.between(fall.get(fall.size() - 2), now);
        double rate = seaLevelMs();
        double seconds = 0;
        double east = 0;
        double north = 0;
        double errorM = LEAST_RADIUS_M;
        for (double topM = now.altitudeM(); topM > floorM; topM -= LAYER_M) {
            double depthM = Math.min(LAYER_M, topM - floorM);
            double middleM = topM - depthM / 2;
            double stay = depthM / (rate * Atmosphere.thinness(middleM));
            Wind measured = at(middleM, winds);
            // Without a measurement, the present wind is taken to die away towards the ground.
            double share = measured == null ? (middleM - floorM) / (now.altitudeM() - floorM) : 1;
            Wind wind = requireNonNullElse(measured, present);
            seconds += stay;
            east += share * wind.eastMs * stay;
            north += share * wind.northMs * stay;
            errorM += stay * (measured == null ? GUESSED_WIND_ERROR_MS : WIND_ERROR_MS);
        }
        errorM += DRIFT_ERROR * Math.hypot(east, north);
        return new Flight.Prediction(
                now.time().plusSeconds(Math.round(seconds)).truncatedTo(ChronoUnit.SECONDS),
                Math.round(EarthGeometry.latitudeAfter(now, north) * 1e5) / 1e5,
                Math.round(EarthGeometry.longitudeAfter(now, east) * 1e5) / 1e5,
                Math.ceil(errorM / 100) / 10);
    }

    /** From the lowest up. */
    private List<Wind> winds(Fix now) {
        List<Wind> winds = new ArrayList<>();
        Fix from = ascent.get(0);
        for (Fix to : ascent) {
            if (to.altitudeM() >= from.altitudeM() + LAYER_M) {
                if (from.secondsTo(now) <= WINDS_KEPT_S && from.secondsTo(to) <= LONGEST_LEG_S) {
                    winds.add(Wind.between(from, to));
                }
                from = to;
            }
        }
        return winds;
    }

    /** The wind of the nearest layer, unless that is a long way off. */
    private static @Nullable Wind at(double altitudeM, List<Wind> winds) {
        ToDoubleFunction<Wind> distance = wind -> Math.max(wind.lowM - altitudeM, altitudeM - wind.highM);
        return winds.stream()
                .min(comparingDouble(distance))
                .filter(wind -> distance.applyAsDouble(wind) <= FlightDetector.TELLING_RISE_M)
                .orElse(null);
    }
}

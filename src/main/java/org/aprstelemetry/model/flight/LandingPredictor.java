package org.aprstelemetry.model.flight;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNullElse;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Predicts the landing from the winds measured during the ascent and the descent rate of the last few fixes.
 *
 * @param ascent the fixes from the launch to the highest fix
 * @param fall the fixes from the highest one on, at least two
 */
record LandingPredictor(List<Fix> ascent, List<Fix> fall) {

    /** The descent rate is averaged this long, which smooths GPS noise but still notices a parachute opening late. */
    private static final double RECENT_S = 360;

    private static final double MIN_RATE_MS = 0.3;
    private static final double LAYER_M = 50;
    /** Older wind measurements, such as those from a floater's ascent days ago, are ignored. */
    private static final double MAX_WIND_AGE_S = 8 * 3600;
    /** A longer leg gives no useful wind, because it includes a silence on the ground or is too coarse. */
    private static final double MAX_LEG_S = 2400;

    /** The error of the drift is this minimum, plus a share of the drift, plus a wind error for each second of fall. */
    private static final double MIN_RADIUS_M = 300;

    private static final double DRIFT_ERROR = 0.06;
    private static final double WIND_ERROR_MS = 1;

    /** A rate of fall that is measured in thin air tells less of the rate below, so the share grows from here upwards. */
    private static final double THIN_AIR_M = 10_000;

    private static final double DRIFT_ERROR_PER_M = 0.75e-5;

    /** Near the ground the wind changes with place and hour, up to this many times the ground's uncertainty above it. */
    private static final double SURFACE_LAYER_RATIO = 5;

    private static final double MAX_SURFACE_LAYER_M = 2000;
    private static final double SURFACE_WIND_ERROR_MS = 3.5;
    private static final double GUESSED_WIND_ERROR_MS = 10;

    /** The wind near the ground at the landing may be this strong, though it was calm at the launch. */
    private static final double MIN_GROUND_WIND_MS = 8;

    /** A measured wind is used up to this far above or below its layer. */
    private static final double MAX_WIND_REACH_M = 1500;

    /** Fixes closer in time, as from a fast tracker or from two at once, give no useful wind. */
    private static final double MIN_LEG_S = 20;

    private record Wind(double lowM, double highM, double eastMs, double northMs) {

        static Wind between(Fix from, Fix to) {
            double seconds = from.secondsTo(to);
            return new Wind(
                    from.altitudeM(),
                    to.altitudeM(),
                    from.metresEastTo(to) / seconds,
                    from.metresNorthTo(to) / seconds);
        }
    }

    /** The recent descent rate at sea level. The first leg is skipped if possible, since it includes the burst. */
    double seaLevelMs() {
        AltitudeProfile profile = new AltitudeProfile(fall);
        int last = fall.size() - 1;
        int from = profile.before(last, RECENT_S, Math.min(1, last - 1));
        return Math.max(MIN_RATE_MS, Atmosphere.seaLevelFall(fall.get(from), fall.get(last)));
    }

    Flight.Prediction predict(Ground assumed) {
        Fix now = fall.get(fall.size() - 1);
        Ground ground = assumed.below(now.altitudeM());
        double floorM = ground.elevationM();
        List<Wind> winds = winds(now);
        Wind present = Wind.between(fall.get(new AltitudeProfile(fall).before(fall.size() - 1, MIN_LEG_S, 0)), now);
        double rate = seaLevelMs();
        double seconds = 0;
        double east = 0;
        double north = 0;
        double errorM = MIN_RADIUS_M;
        for (double topM = now.altitudeM(); topM > floorM; topM -= LAYER_M) {
            double depthM = Math.min(LAYER_M, topM - floorM);
            double middleM = topM - depthM / 2;
            double layerSeconds = depthM / (rate * Atmosphere.fallSpeedFactor(middleM));
            Wind measured = windAt(middleM, winds);
            // Without a measurement, the current wind is assumed to fall linearly to zero at the ground.
            double windFactor = measured == null ? (middleM - floorM) / (now.altitudeM() - floorM) : 1;
            Wind wind = requireNonNullElse(measured, present);
            seconds += layerSeconds;
            east += windFactor * wind.eastMs * layerSeconds;
            north += windFactor * wind.northMs * layerSeconds;
            errorM += layerSeconds * (measured == null ? GUESSED_WIND_ERROR_MS : WIND_ERROR_MS);
        }
        double driftShare = DRIFT_ERROR + DRIFT_ERROR_PER_M * Math.max(0, now.altitudeM() - THIN_AIR_M);
        Wind low = requireNonNullElse(windAt(floorM + ground.uncertaintyM() / 2, winds), present);
        // The two errors have different causes, so they add in quadrature.
        errorM = Math.hypot(errorM + driftShare * Math.hypot(east, north), groundErrorM(ground, now, low, rate));
        return new Flight.Prediction(
                now.time().plusSeconds(Math.round(seconds)).truncatedTo(ChronoUnit.SECONDS),
                Math.round(now.latitudeAfter(north) * 1e5) / 1e5,
                Math.round(now.longitudeAfter(east) * 1e5) / 1e5,
                Math.ceil(errorM / 100) / 10,
                Math.round(floorM));
    }

    /** Ground that lies higher or lower ends the drift sooner or later, and uneven ground has winds of its own. */
    private static double groundErrorM(Ground ground, Fix now, Wind low, double rate) {
        double layerM = Math.min(
                Math.min(SURFACE_LAYER_RATIO * ground.uncertaintyM(), MAX_SURFACE_LAYER_M),
                Math.max(0, now.altitudeM() - ground.elevationM()));
        return (Math.max(MIN_GROUND_WIND_MS, Math.hypot(low.eastMs, low.northMs)) * ground.uncertaintyM()
                        + SURFACE_WIND_ERROR_MS * layerM)
                / rate;
    }

    /** The winds measured during the ascent, lowest layer first. */
    private List<Wind> winds(Fix now) {
        List<Wind> winds = new ArrayList<>();
        Fix from = ascent.get(0);
        for (Fix to : ascent) {
            if (to.altitudeM() >= from.altitudeM() + LAYER_M && from.secondsTo(to) >= MIN_LEG_S) {
                if (from.secondsTo(now) <= MAX_WIND_AGE_S && from.secondsTo(to) <= MAX_LEG_S) {
                    winds.add(Wind.between(from, to));
                }
                from = to;
            }
        }
        return winds;
    }

    /** The wind of the nearest measured layer, or null if that layer is too far from the altitude. */
    private static @Nullable Wind windAt(double altitudeM, List<Wind> winds) {
        ToDoubleFunction<Wind> distance = wind -> Math.max(wind.lowM - altitudeM, altitudeM - wind.highM);
        return winds.stream()
                .min(comparingDouble(distance))
                .filter(wind -> distance.applyAsDouble(wind) <= MAX_WIND_REACH_M)
                .orElse(null);
    }
}

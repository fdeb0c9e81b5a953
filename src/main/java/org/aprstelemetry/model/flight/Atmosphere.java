package org.aprstelemetry.model.flight;

/** The air density of the standard atmosphere, which sets the speed of a parachute at each altitude. */
final class Atmosphere {

    private static final double TROPOPAUSE_M = 11_000;
    private static final double LAPSE_HEIGHT_M = 44_330;
    private static final double LAPSE_EXPONENT = 4.256;
    private static final double STRATOSPHERE_SCALE_M = 6340;
    private static final int STEPS = 8;

    private Atmosphere() {}

    /** How many times faster a body falls here than at sea level: the inverse square root of the relative density. */
    static double fallSpeedFactor(double altitudeM) {
        double density = Math.pow(1 - Math.min(altitudeM, TROPOPAUSE_M) / LAPSE_HEIGHT_M, LAPSE_EXPONENT)
                * Math.exp(-Math.max(0, altitudeM - TROPOPAUSE_M) / STRATOSPHERE_SCALE_M);
        return 1 / Math.sqrt(density);
    }

    /** The descent rate between two fixes in m/s, converted to sea level; negative for a climb. */
    static double seaLevelFall(Fix from, Fix to) {
        double step = (from.altitudeM() - to.altitudeM()) / STEPS;
        double metres = 0;
        for (int i = 0; i < STEPS; i++) {
            metres += step / fallSpeedFactor(to.altitudeM() + (i + 0.5) * step);
        }
        return metres / from.secondsTo(to);
    }
}

package org.aprstelemetry.model;

/** Coordinates as millionths of a degree, the decoder's precision. Whole numbers pack well, and add up exactly. */
public final class Microdegrees {

    private static final double DEGREE = 1e6;

    private Microdegrees() {}

    public static long of(double degrees) {
        return Math.round(degrees * DEGREE);
    }

    public static double toDegrees(long microdegrees) {
        return microdegrees / DEGREE;
    }
}

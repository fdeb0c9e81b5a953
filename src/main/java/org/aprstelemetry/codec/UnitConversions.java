package org.aprstelemetry.codec;

import org.jspecify.annotations.Nullable;

/** Converts APRS units to metric ones, and rounds away floating-point noise. */
final class UnitConversions {

    static final double KMH_PER_KNOT = 1.852;
    static final double KM_PER_MILE = 1.609344;
    static final double M_PER_FOOT = 0.3048;
    static final double MM_PER_INCH = 25.4;

    private UnitConversions() {}

    static double celsius(double fahrenheit) {
        return (fahrenheit - 32) / 1.8;
    }

    /** The value to the nearest {@code 1 / parts}, or null for NaN, which stands for "not sent". */
    static @Nullable Double rounded(double value, double parts) {
        return Double.isNaN(value) ? null : round(value, parts);
    }

    static double round(double value, double parts) {
        // Adding zero turns -0.0 into 0.0.
        return Math.rint(value * parts) / parts + 0.0;
    }
}

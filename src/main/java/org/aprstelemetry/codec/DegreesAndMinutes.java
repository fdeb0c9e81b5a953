package org.aprstelemetry.codec;

/**
 * A latitude or longitude as the uncompressed and Mic-E formats write it.
 *
 * @param dao the remainder that a DAO carries, in units of 1/91 of a hundredth of a minute
 */
record DegreesAndMinutes(boolean negative, int degrees, int minutes, int hundredths, int dao) {

    /** Rounds to the nearest angle that can be written. An ambiguous one is truncated, to stay in the same area. */
    static DegreesAndMinutes of(double value, boolean withDao, int ambiguity) {
        int parts = withDao ? Base91.RADIX : 1;
        double exact = Math.abs(value) * PositionAmbiguity.HUNDREDTHS_PER_DEGREE * parts;
        int total = (int) (ambiguity == 0 ? Math.rint(exact) : Math.floor(exact + 1e-6));
        int hundredths = total / parts;
        return new DegreesAndMinutes(
                value < 0,
                hundredths / PositionAmbiguity.HUNDREDTHS_PER_DEGREE,
                hundredths / 100 % 60,
                hundredths % 100,
                total % parts);
    }
}

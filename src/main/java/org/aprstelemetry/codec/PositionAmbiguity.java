package org.aprstelemetry.codec;

/** A station may withhold one to four trailing digits of its minutes, so that its position is only known as a box. */
final class PositionAmbiguity {

    static final int MAX_DIGITS = 4;
    static final int HUNDREDTHS_PER_DEGREE = 6000;

    /** The side of the box in hundredths of a minute, by the number of digits withheld. */
    private static final int[] SIDE = {1, 10, 100, 1000, HUNDREDTHS_PER_DEGREE};

    private PositionAmbiguity() {}

    /** The middle of the box in degrees. */
    static double centre(int degrees, int hundredths, int ambiguity) {
        int side = SIDE[ambiguity];
        int minutes = ambiguity == 0 ? hundredths : hundredths / side * side + side / 2;
        return degrees + minutes / (double) HUNDREDTHS_PER_DEGREE;
    }
}

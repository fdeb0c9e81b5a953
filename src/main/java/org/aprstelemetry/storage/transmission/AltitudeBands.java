package org.aprstelemetry.storage.transmission;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A set of 3,000 m altitude bands, from 3,000 m up. The constants must match the index {@code transmission_height}.
 *
 * @param bands the numbers of the bands, each an altitude divided by the width of a band
 */
public record AltitudeBands(List<Integer> bands) {

    private static final int WIDTH_M = 3000;
    private static final int LOWEST = 1;
    private static final int HIGHEST = 17;

    public static final AltitudeBands GROUND = new AltitudeBands(List.of());

    /** The bands that cover the altitudes from low to high. */
    public static AltitudeBands between(double lowM, double highM) {
        return where(band -> band >= band(lowM) && band <= band(highM));
    }

    public AltitudeBands others() {
        return where(band -> !bands.contains(band));
    }

    /** Whether the altitude is in one of these bands. The empty set stands for all altitudes below 3,000 m. */
    public boolean contains(double altitudeM) {
        return bands.isEmpty() ? band(altitudeM) < LOWEST : bands.contains(band(altitudeM));
    }

    Integer[] array() {
        return bands.toArray(Integer[]::new);
    }

    private static AltitudeBands where(IntPredicate wanted) {
        return new AltitudeBands(
                IntStream.rangeClosed(LOWEST, HIGHEST).filter(wanted).boxed().toList());
    }

    private static int band(double altitudeM) {
        return (int) Math.floor(altitudeM / WIDTH_M);
    }
}

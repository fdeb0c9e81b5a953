package org.aprstelemetry.benchmark;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.aprstelemetry.support.PackagedService;

/** The jars that a benchmark compares: the one in the property {@code other}, if that is set, and then this one. */
final class Jars {
    private Jars() {}

    static List<Path> compared() {
        String other = System.getProperty("other", "");
        return other.isBlank() ? List.of(PackagedService.JAR) : List.of(Path.of(other), PackagedService.JAR);
    }

    /** Prints one figure for each jar, and the ratio of this jar's to the other's. */
    static void report(String work, String unit, double[] figures) {
        System.out.printf(
                Locale.ROOT,
                "%-58s %s %s%s%n",
                work,
                Arrays.stream(figures)
                        .mapToObj(figure -> String.format(Locale.ROOT, "%,10.1f", figure))
                        .collect(joining(" ")),
                unit,
                figures.length == 2 ? String.format(Locale.ROOT, "   %.2fx", figures[1] / figures[0]) : "");
    }
}

package org.aprstelemetry.query.track;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.aprstelemetry.model.EarthGeometry;

/** Simplifies a track by repeatedly dropping the point that lies nearest to the line between its neighbours. */
public final class TrackSimplifier {

    private final List<TrackPoint> points;
    private final int[] previous;
    private final int[] next;

    /** Each point's squared distance from the line between its neighbours; NaN once the point is dropped. */
    private final double[] weight;

    private final PriorityQueue<Candidate> candidates =
            new PriorityQueue<>(comparingDouble(Candidate::weight).thenComparingInt(Candidate::span));

    /** On equal weight, the point with the closest neighbours is dropped first, so a straight run is thinned evenly. */
    private record Candidate(int index, double weight, int span) {}

    private TrackSimplifier(List<TrackPoint> points) {
        this.points = points;
        this.previous = IntStream.range(-1, points.size() - 1).toArray();
        this.next = IntStream.rangeClosed(1, points.size()).toArray();
        this.weight = new double[points.size()];
    }

    /** Returns at most {@code maxPoints} of the points, always including the first and the last. */
    public static List<TrackPoint> simplify(int maxPoints, List<TrackPoint> points) {
        return points.size() <= maxPoints ? points : new TrackSimplifier(points).drop(points.size() - maxPoints);
    }

    private List<TrackPoint> drop(int count) {
        IntStream.range(0, points.size()).forEach(this::updateWeight);
        for (int dropped = 0; dropped < count; ) {
            Candidate lightest = candidates.remove();
            int index = lightest.index();
            if (!Double.isNaN(weight[index]) && lightest.span() == next[index] - previous[index]) {
                weight[index] = Double.NaN;
                next[previous[index]] = next[index];
                previous[next[index]] = previous[index];
                updateWeight(previous[index]);
                updateWeight(next[index]);
                dropped++;
            }
        }
        return IntStream.range(0, points.size())
                .filter(index -> !Double.isNaN(weight[index]))
                .mapToObj(points::get)
                .collect(toCollection(ArrayList::new));
    }

    private void updateWeight(int index) {
        if (index > 0 && index < points.size() - 1) {
            weight[index] = squaredDistance(points.get(previous[index]), points.get(index), points.get(next[index]));
            candidates.add(new Candidate(index, weight[index], next[index] - previous[index]));
        }
    }

    /** The squared distance in metres from a point to the segment between two others, altitude included. */
    private static double squaredDistance(TrackPoint from, TrackPoint point, TrackPoint to) {
        if (Math.abs(from.degreesEastTo(point) + point.degreesEastTo(to)) >= 180) {
            // Without this point, the line would go round the world the other way.
            return Double.MAX_VALUE;
        }
        boolean withAltitude = from.hasAltitude() && point.hasAltitude() && to.hasAltitude();
        double[] a = offset(point, from, withAltitude);
        double[] b = offset(point, to, withAltitude);
        double length = 0;
        double along = 0;
        for (int axis = 0; axis < a.length; axis++) {
            length += (b[axis] - a[axis]) * (b[axis] - a[axis]);
            along -= a[axis] * (b[axis] - a[axis]);
        }
        double fraction = length == 0 ? 0 : Math.max(0, Math.min(1, along / length));
        double distance = 0;
        for (int axis = 0; axis < a.length; axis++) {
            distance += Math.pow(a[axis] + fraction * (b[axis] - a[axis]), 2);
        }
        return Math.rint(distance);
    }

    private static double[] offset(TrackPoint origin, TrackPoint point, boolean withAltitude) {
        return new double[] {
            origin.degreesEastTo(point) * EarthGeometry.metresPerDegreeEast(origin.latitude()),
            (point.latitude() - origin.latitude()) * EarthGeometry.METRES_PER_DEGREE,
            withAltitude ? point.altitudeM() - origin.altitudeM() : 0
        };
    }
}

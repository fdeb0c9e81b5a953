package org.aprstelemetry.query.track;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** Thins a track by dropping, again and again, the point that lies nearest to the line between its neighbours. */
final class TrackSimplifier {
    private static final double METRES_PER_DEGREE = 111_195;

    private final List<TrackPoint> points;
    private final int[] before;
    private final int[] after;

    /** How far off the line each point is; NaN once it is dropped. */
    private final double[] weight;

    private final PriorityQueue<Candidate> candidates =
            new PriorityQueue<>(comparingDouble(Candidate::weight).thenComparingInt(Candidate::span));

    /** Of points that weigh the same, the one with the nearest neighbours goes first, so a straight run thins evenly. */
    private record Candidate(int index, double weight, int span) {}

    private TrackSimplifier(List<TrackPoint> points) {
        this.points = points;
        this.before = IntStream.range(-1, points.size() - 1).toArray();
        this.after = IntStream.rangeClosed(1, points.size()).toArray();
        this.weight = new double[points.size()];
    }

    /** At most this many of the points, always with the first and the last. */
    static List<TrackPoint> to(int most, List<TrackPoint> points) {
        return points.size() <= most ? points : new TrackSimplifier(points).drop(points.size() - most);
    }

    private List<TrackPoint> drop(int count) {
        IntStream.range(0, points.size()).forEach(this::weigh);
        for (int dropped = 0; dropped < count; ) {
            Candidate lightest = candidates.remove();
            int index = lightest.index();
            if (!Double.isNaN(weight[index]) && lightest.span() == after[index] - before[index]) {
                weight[index] = Double.NaN;
                after[before[index]] = after[index];
                before[after[index]] = before[index];
                weigh(before[index]);
                weigh(after[index]);
                dropped++;
            }
        }
        return IntStream.range(0, points.size())
                .filter(index -> !Double.isNaN(weight[index]))
                .mapToObj(points::get)
                .collect(toCollection(ArrayList::new));
    }

    private void weigh(int index) {
        if (index > 0 && index < points.size() - 1) {
            weight[index] = offLine(points.get(before[index]), points.get(index), points.get(after[index]));
            candidates.add(new Candidate(index, weight[index], after[index] - before[index]));
        }
    }

    /** The squared distance in metres from a point to the segment between two others, altitude included. */
    private static double offLine(TrackPoint from, TrackPoint point, TrackPoint to) {
        if (Math.abs(from.eastTo(point) + point.eastTo(to)) >= 180) {
            // Without this point, the line would go round the world the other way.
            return Double.MAX_VALUE;
        }
        boolean high = from.hasAltitude() && point.hasAltitude() && to.hasAltitude();
        double[] a = offset(point, from, high);
        double[] b = offset(point, to, high);
        double length = 0;
        double along = 0;
        for (int axis = 0; axis < a.length; axis++) {
            length += (b[axis] - a[axis]) * (b[axis] - a[axis]);
            along -= a[axis] * (b[axis] - a[axis]);
        }
        double share = length == 0 ? 0 : Math.max(0, Math.min(1, along / length));
        double distance = 0;
        for (int axis = 0; axis < a.length; axis++) {
            distance += Math.pow(a[axis] + share * (b[axis] - a[axis]), 2);
        }
        return Math.rint(distance);
    }

    private static double[] offset(TrackPoint origin, TrackPoint point, boolean high) {
        return new double[] {
            origin.eastTo(point) * METRES_PER_DEGREE * Math.cos(Math.toRadians(origin.latitude())),
            (point.latitude() - origin.latitude()) * METRES_PER_DEGREE,
            high ? point.altitudeM() - origin.altitudeM() : 0
        };
    }
}

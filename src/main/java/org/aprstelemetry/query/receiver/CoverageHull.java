package org.aprstelemetry.query.receiver;

import static java.util.Comparator.comparingLong;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.aprstelemetry.codec.Position;
import org.aprstelemetry.model.flight.EarthGeometry;
import org.aprstelemetry.storage.BinaryReader;
import org.aprstelemetry.storage.BinaryWriter;

/**
 * The places that a station was heard from. The farthest from a gateway is a corner of their convex hull, wherever that
 * gateway turns out to be, so only the corners are kept.
 */
final class CoverageHull {
    /** Each such sector of longitude has a hull of its own, so that none reaches across the antimeridian. */
    private static final long SECTOR = 45_000_000;

    private List<Point> points;

    /** In millionths of a degree, in which a turn is exact. */
    private record Point(long east, long north) {}

    private CoverageHull(List<Point> points) {
        this.points = points;
    }

    CoverageHull() {
        this(new ArrayList<>());
    }

    static CoverageHull read(BinaryReader in) {
        return new CoverageHull(in.list(() -> new Point(in.number(), in.number())));
    }

    void add(Position fix) {
        points.add(new Point(Math.round(fix.longitude() * 1e6), Math.round(fix.latitude() * 1e6)));
    }

    void add(CoverageHull other) {
        points.addAll(other.points);
    }

    /** Drops all but the corners. */
    void tighten() {
        points.sort(comparingLong(Point::east).thenComparingLong(Point::north));
        Set<Point> corners = new LinkedHashSet<>();
        for (List<Point> sector : points.stream()
                .collect(groupingBy(point -> Math.floorDiv(point.east(), SECTOR)))
                .values()) {
            corners.addAll(chain(sector, 1));
            corners.addAll(chain(sector, -1));
        }
        points = new ArrayList<>(corners);
    }

    OptionalDouble farthestMetres(Position from) {
        return points.stream()
                .mapToDouble(point -> EarthGeometry.metres(
                        from.latitude(), from.longitude(), point.north() / 1e6, point.east() / 1e6))
                .max();
    }

    void write(BinaryWriter out) {
        out.list(points, point -> out.number(point.east()).number(point.north()));
    }

    /** The lower or the upper side of the hull of points that are sorted from west to east. */
    private static List<Point> chain(List<Point> sorted, int side) {
        List<Point> chain = new ArrayList<>();
        for (Point next : sorted) {
            while (chain.size() > 1
                    && side * turn(chain.get(chain.size() - 2), chain.get(chain.size() - 1), next) <= 0) {
                chain.remove(chain.size() - 1);
            }
            chain.add(next);
        }
        return chain;
    }

    private static long turn(Point a, Point b, Point c) {
        return (b.east() - a.east()) * (c.north() - a.north()) - (b.north() - a.north()) * (c.east() - a.east());
    }
}

package org.aprstelemetry.query.receiver;

import static java.util.Comparator.comparingLong;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.aprstelemetry.codec.Position;
import org.aprstelemetry.model.EarthGeometry;
import org.aprstelemetry.model.Microdegrees;
import org.aprstelemetry.storage.BinaryReader;
import org.aprstelemetry.storage.BinaryWriter;

/**
 * The positions that a station was heard from. Wherever the gateway is, the position farthest from it is a corner of
 * their convex hull, so only the corners are kept.
 */
final class CoverageHull {
    /** Each 45-degree sector of longitude has its own hull, so that no hull crosses the antimeridian. */
    private static final long SECTOR_WIDTH = 45_000_000;

    private List<Point> points = new ArrayList<>();

    /** Coordinates are in millionths of a degree, so that the cross product is exact. */
    private record Point(long east, long north) {}

    static CoverageHull read(BinaryReader in) {
        CoverageHull hull = new CoverageHull();
        hull.points = in.list(() -> new Point(in.number(), in.number()));
        return hull;
    }

    void add(Position fix) {
        points.add(new Point(Microdegrees.of(fix.longitude()), Microdegrees.of(fix.latitude())));
    }

    void add(CoverageHull other) {
        points.addAll(other.points);
    }

    void reduceToCorners() {
        points.sort(comparingLong(Point::east).thenComparingLong(Point::north));
        Set<Point> corners = new LinkedHashSet<>();
        for (List<Point> sector : points.stream()
                .collect(groupingBy(point -> Math.floorDiv(point.east(), SECTOR_WIDTH)))
                .values()) {
            corners.addAll(halfHull(sector, 1));
            corners.addAll(halfHull(sector, -1));
        }
        points = new ArrayList<>(corners);
    }

    OptionalDouble farthestMetres(Position from) {
        return points.stream()
                .mapToDouble(point -> EarthGeometry.metres(
                        from.latitude(),
                        from.longitude(),
                        Microdegrees.toDegrees(point.north()),
                        Microdegrees.toDegrees(point.east())))
                .max();
    }

    void write(BinaryWriter out) {
        out.list(points, point -> out.number(point.east()).number(point.north()));
    }

    /** Computes the lower (side 1) or upper (side -1) hull of points sorted west to east: Andrew's monotone chain. */
    private static List<Point> halfHull(List<Point> sorted, int side) {
        List<Point> chain = new ArrayList<>();
        for (Point next : sorted) {
            while (chain.size() > 1
                    && side * crossProduct(chain.get(chain.size() - 2), chain.get(chain.size() - 1), next) <= 0) {
                chain.remove(chain.size() - 1);
            }
            chain.add(next);
        }
        return chain;
    }

    private static long crossProduct(Point a, Point b, Point c) {
        return (b.east() - a.east()) * (c.north() - a.north()) - (b.north() - a.north()) * (c.east() - a.east());
    }
}

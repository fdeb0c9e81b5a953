package org.aprstelemetry.model.map;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.aprstelemetry.model.BoundingBox;
import org.aprstelemetry.model.Microdegrees;
import org.jspecify.annotations.Nullable;

/**
 * Takes any number of markers, and keeps at most a limit of markers and clusters. Beyond the limit, the markers in one
 * cell of a grid over the Web Mercator map become a cluster. The grid is the finest that leaves few enough, and does not
 * depend on the order of the markers or on the map's edges, so that clusters stay put when a map is moved.
 *
 * @param <T> the type of a marker
 */
public final class MarkerClusters<T> {

    /** The finest cells are 0.6 m wide at the equator. */
    private static final int FINEST_LEVEL = 26;

    /** A tile of 256 pixels is halved so often to give cells of 64. */
    private static final int LEVELS_IN_A_TILE = 2;

    private static final double MAX_MERCATOR_LATITUDE = 85;

    private final int limit;

    /** Up to the limit, each marker stands alone, even at the very place of another. */
    private final List<Cell<T>> ungrouped = new ArrayList<>();

    private Map<Long, Cell<T>> cells = new HashMap<>();

    /** How often the cells have been doubled, in width and in height by turns. */
    private int doublings;

    /** Markers that lie close together, with the mean of their positions. */
    public record Cluster(int count, double latitude, double longitude, BoundingBox box) {}

    /** The sums are in millionths of a degree, so that they are exact in any order. */
    private record Cell<T>(T first, int count, long latitudeSum, long longitudeSum, BoundingBox box) {

        Cell<T> plus(Cell<T> other) {
            return new Cell<>(
                    first,
                    count + other.count,
                    latitudeSum + other.latitudeSum,
                    longitudeSum + other.longitudeSum,
                    new BoundingBox(
                            Math.min(box.west(), other.box.west()),
                            Math.min(box.south(), other.box.south()),
                            Math.max(box.east(), other.box.east()),
                            Math.max(box.north(), other.box.north())));
        }

        Cluster cluster() {
            return new Cluster(
                    count,
                    Microdegrees.toDegrees((long) Math.rint((double) latitudeSum / count)),
                    Microdegrees.toDegrees((long) Math.rint((double) longitudeSum / count)),
                    box);
        }
    }

    /** With the zoom level of a web map, cells are at least 64 pixels wide there, so that clusters do not overlap. */
    public MarkerClusters(int limit, @Nullable Integer zoom) {
        this.limit = limit;
        this.doublings = zoom == null ? 0 : 2 * (FINEST_LEVEL - zoom - LEVELS_IN_A_TILE);
    }

    public void add(double latitude, double longitude, T marker) {
        ungrouped.add(new Cell<>(
                marker,
                1,
                Microdegrees.of(latitude),
                Microdegrees.of(longitude),
                new BoundingBox(longitude, latitude, longitude, latitude)));
        if (cells.isEmpty() && ungrouped.size() <= limit) {
            return;
        }
        ungrouped.forEach(cell -> put(cell, cells));
        ungrouped.clear();
        while (cells.size() > limit) {
            doublings++;
            Map<Long, Cell<T>> coarser = new HashMap<>();
            cells.values().forEach(cell -> put(cell, coarser));
            cells = coarser;
        }
    }

    /** The markers that stand alone, in no order. */
    public List<T> markers() {
        return (cells.isEmpty() ? ungrouped : cells.values())
                .stream().filter(cell -> cell.count() == 1).map(Cell::first).toList();
    }

    public List<Cluster> clusters() {
        return new TreeMap<>(cells)
                .values().stream()
                        .filter(cell -> cell.count() > 1)
                        .map(Cell::cluster)
                        .toList();
    }

    private void put(Cell<T> cell, Map<Long, Cell<T>> grid) {
        double latitude = Math.toRadians(Math.max(
                -MAX_MERCATOR_LATITUDE,
                Math.min(MAX_MERCATOR_LATITUDE, cell.box().south())));
        long column = index(cell.box().west() / 360) >> ((doublings + 1) / 2);
        long row = index(Math.log(Math.tan(Math.PI / 4 + latitude / 2)) / (2 * Math.PI)) >> (doublings / 2);
        grid.merge((row << FINEST_LEVEL) + column, cell, Cell::plus);
    }

    /** The finest column or row at a distance from the middle of the map, whose edges are at -0.5 and 0.5. */
    private static long index(double offset) {
        return Math.min((1L << FINEST_LEVEL) - 1, (long) Math.scalb(offset + 0.5, FINEST_LEVEL));
    }
}

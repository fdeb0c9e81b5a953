package org.aprstelemetry.model;

import java.math.BigDecimal;
import java.util.stream.Stream;
import org.aprstelemetry.codec.InvalidFieldException;

/** The {@code bbox} of a query. When west is greater than east, the box lies across the antimeridian. */
public record BoundingBox(double west, double south, double east, double north) {
    public static final BoundingBox WORLD = new BoundingBox(-180, -90, 180, 90);

    public static final String ALLOWED =
            "west,south,east,north in degrees, with latitudes from -90 to 90 and south no greater than north";

    /** A map that is panned around the world gives longitudes beyond 180, so up to two full turns are accepted. */
    private static final int MAX_LONGITUDE = 720;

    public static BoundingBox parse(String text) {
        double[] edges = Stream.of(text.split(",", -1))
                .mapToDouble(edge -> new BigDecimal(edge.strip()).doubleValue())
                .toArray();
        if (edges.length != 4
                || edges[1] < -90
                || edges[1] > edges[3]
                || edges[3] > 90
                || Math.abs(edges[0]) > MAX_LONGITUDE
                || Math.abs(edges[2]) > MAX_LONGITUDE) {
            throw new InvalidFieldException("bbox", text, ALLOWED);
        }
        return edges[2] - edges[0] >= 360
                ? new BoundingBox(-180, edges[1], 180, edges[3])
                : new BoundingBox(
                        Math.IEEEremainder(edges[0], 360), edges[1], Math.IEEEremainder(edges[2], 360), edges[3]);
    }

    public boolean crossesAntimeridian() {
        return west > east;
    }

    public boolean contains(double latitude, double longitude) {
        return latitude >= south
                && latitude <= north
                && (crossesAntimeridian()
                        ? longitude >= west || longitude <= east
                        : longitude >= west && longitude <= east);
    }
}

package org.aprstelemetry.model.flight;

/** Distances on a spherical Earth, which are accurate to half a percent. */
public final class EarthGeometry {

    private static final double RADIUS_M = 6_371_009;
    private static final double METRES_PER_DEGREE = Math.toRadians(RADIUS_M);

    private EarthGeometry() {}

    /** The great-circle distance between two positions. */
    public static double metres(double latitude, double longitude, double otherLatitude, double otherLongitude) {
        double north = Math.sin(Math.toRadians(otherLatitude - latitude) / 2);
        double east = Math.sin(Math.toRadians(otherLongitude - longitude) / 2);
        double chord = north * north + cos(latitude) * cos(otherLatitude) * east * east;
        return 2 * RADIUS_M * Math.asin(Math.min(1, Math.sqrt(chord)));
    }

    static double metresNorth(Fix from, Fix to) {
        return (to.latitude() - from.latitude()) * METRES_PER_DEGREE;
    }

    static double metresEast(Fix from, Fix to) {
        return Math.IEEEremainder(to.longitude() - from.longitude(), 360) * METRES_PER_DEGREE * cos(from.latitude());
    }

    static double latitudeAfter(Fix from, double metresNorth) {
        return Math.max(-90, Math.min(90, from.latitude() + metresNorth / METRES_PER_DEGREE));
    }

    static double longitudeAfter(Fix from, double metresEast) {
        return Math.IEEEremainder(from.longitude() + metresEast / METRES_PER_DEGREE / cos(from.latitude()), 360);
    }

    private static double cos(double degrees) {
        return Math.cos(Math.toRadians(degrees));
    }
}

package org.aprstelemetry.model;

/** Distances on a spherical Earth, which are accurate to half a percent. */
public final class EarthGeometry {

    private static final double RADIUS_M = 6_371_009;

    /** The length of a degree of latitude. */
    public static final double METRES_PER_DEGREE = Math.toRadians(RADIUS_M);

    private EarthGeometry() {}

    /** The great-circle distance between two positions. */
    public static double metres(double latitude, double longitude, double otherLatitude, double otherLongitude) {
        double north = Math.sin(Math.toRadians(otherLatitude - latitude) / 2);
        double east = Math.sin(Math.toRadians(otherLongitude - longitude) / 2);
        double chord = north * north + cos(latitude) * cos(otherLatitude) * east * east;
        return 2 * RADIUS_M * Math.asin(Math.min(1, Math.sqrt(chord)));
    }

    /** The length of a degree of longitude. */
    public static double metresPerDegreeEast(double latitude) {
        return METRES_PER_DEGREE * cos(latitude);
    }

    private static double cos(double degrees) {
        return Math.cos(Math.toRadians(degrees));
    }
}

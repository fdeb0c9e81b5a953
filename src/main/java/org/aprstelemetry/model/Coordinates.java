package org.aprstelemetry.model;

import java.math.BigDecimal;
import org.aprstelemetry.codec.InvalidFieldException;

/** A point on the Earth, in degrees north and east. */
public record Coordinates(double latitude, double longitude) {

    public static final String ALLOWED = "latitude,longitude in degrees, from -90 to 90 and from -180 to 180";

    /** Reads the {@code near} of a query. */
    public static Coordinates parse(String text) {
        String[] parts = text.split(",", -1);
        if (parts.length == 2) {
            Coordinates point = new Coordinates(
                    new BigDecimal(parts[0].strip()).doubleValue(), new BigDecimal(parts[1].strip()).doubleValue());
            if (Math.abs(point.latitude) <= 90 && Math.abs(point.longitude) <= 180) {
                return point;
            }
        }
        throw new InvalidFieldException("near", text, ALLOWED);
    }
}

package org.aprstelemetry.codec;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A place, and what the packet says about movement there.
 *
 * @param format how the packet wrote the position
 * @param latitude degrees north, to six decimals; the middle of the area when the position is ambiguous
 * @param longitude degrees east, to six decimals
 * @param symbol the table or overlay character, then the symbol code
 * @param courseDeg degrees clockwise from north, 1 to 360
 * @param speedKmh speed over ground in km/h
 * @param altitudeM metres above sea level
 * @param ambiguity how many trailing digits of the latitude and longitude were withheld, 1 to 4
 * @param phg power, height, gain and directivity codes, and the beacon rate when sent
 * @param rangeKm radio range in km
 * @param typeCode the Mic-E type code that ends the packet and names the radio, such as {@code |3}
 * @param micEMessage the Mic-E message, such as {@code en-route} or {@code emergency}
 */
public record Position(
        Format format,
        double latitude,
        double longitude,
        String symbol,
        @Nullable Integer courseDeg,
        @Nullable Double speedKmh,
        @Nullable Double altitudeM,
        @Nullable Integer ambiguity,
        @Nullable String phg,
        @Nullable Double rangeKm,
        @Nullable String typeCode,
        @Nullable String micEMessage) {

    /** The ways to write a position. */
    public enum Format {
        UNCOMPRESSED,
        COMPRESSED,
        MIC_E,
        NMEA;

        private final String spelling = name().toLowerCase(Locale.ROOT).replace('_', '-');

        @Override
        public String toString() {
            return spelling;
        }
    }

    /** False for the zeros that trackers send without a fix: 0 N, 0 E, or 90 N, 180 W in the compressed format. */
    public boolean hasFix() {
        return !(latitude == 0 && longitude == 0) && !(latitude == 90 && longitude == -180);
    }
}

package org.aprstelemetry.codec;

import org.jspecify.annotations.Nullable;

/**
 * What a station says of its transmitter and antenna. One that gives only a range has nothing else.
 *
 * @param powerW the transmitter's power in watts
 * @param heightM the antenna's height above the average terrain around it
 * @param gainDb the antenna's gain
 * @param directionDeg where a beam points, clockwise from north; absent for an antenna that radiates all round
 * @param rangeKm the range that it gave, or else the one that APRS101 computes from the rest
 */
public record Antenna(
        @Nullable Integer powerW,
        @Nullable Double heightM,
        @Nullable Integer gainDb,
        @Nullable Integer directionDeg,
        double rangeKm) {

    /** The codes go on to any height, but this one, at 400 km, is the last that something could stand or fly at. */
    private static final int MAX_HEIGHT_CODE = 17;

    /** Reads a packet's PHG codes or its range. Returns null if it has neither. */
    public static @Nullable Antenna of(Packet packet) {
        Position position = packet.position();
        if (position == null) {
            return null;
        }
        String phg = position.phg();
        // Programs send four zeros when their user has entered nothing.
        if (phg == null || phg.startsWith("0000") || phg.charAt(1) - '0' > MAX_HEIGHT_CODE) {
            return position.rangeKm() == null ? null : new Antenna(null, null, null, null, position.rangeKm());
        }
        int power = (phg.charAt(0) - '0') * (phg.charAt(0) - '0');
        double feet = Math.scalb(10.0, phg.charAt(1) - '0');
        int gain = phg.charAt(2) - '0';
        int direction = phg.charAt(3) - '0';
        double miles = Math.sqrt(2 * feet * Math.sqrt(power / 10.0 * Math.pow(10, gain / 10.0) / 2));
        return new Antenna(
                power,
                UnitConversions.round(feet * UnitConversions.M_PER_FOOT, 10),
                gain,
                direction >= 1 && direction <= 8 ? 45 * direction : null,
                UnitConversions.round(miles * UnitConversions.KM_PER_MILE, 10));
    }
}

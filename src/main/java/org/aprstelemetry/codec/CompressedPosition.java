package org.aprstelemetry.codec;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The Base91 format: symbol table, four digits each of latitude and longitude, symbol code, and three more bytes. */
final class CompressedPosition {

    static final int LENGTH = 13;

    /** Editors and gateways trim the blank course, speed and type bytes off the end of a line. */
    private static final int TRIMMED_LENGTH = 10;

    private static final double PER_DEGREE_SOUTH = 380_926;
    private static final double PER_DEGREE_EAST = 190_463;
    private static final double SPEED_BASE = 1.08;
    private static final double ALTITUDE_BASE = 1.002;
    private static final int RANGE_MARK = 90;
    private static final int SOURCE_MASK = 0x18;
    private static final int SOURCE_GGA = 0x10;

    /** The compression type byte for a current fix, taken from an RMC sentence and compressed by software. */
    private static final char MOVING_TYPE = '!' + 0x3A;

    private static final double[] SPEED_POWERS = IntStream.range(0, Base91.RADIX)
            .mapToDouble(power -> Math.pow(SPEED_BASE, power))
            .toArray();

    private CompressedPosition() {}

    /** Stores the position in the builder and returns null, or returns the error. */
    static @Nullable Notice read(PacketBuilder builder, int at) {
        byte[] bytes = builder.bytes;
        boolean complete = builder.end - at >= LENGTH;
        if (!complete && Ascii.trimEnd(bytes, at, builder.end) != at + TRIMMED_LENGTH) {
            return DecoderErrors.SHORT_POSITION;
        }
        int table = bytes[at] >= 'a' && bytes[at] <= 'j' ? bytes[at] - 'a' + '0' : bytes[at];
        String symbol = SymbolCodes.of(table, bytes[at + 9]);
        int y = Base91.read(bytes, at + 1, 4);
        int x = Base91.read(bytes, at + 5, 4);
        if (symbol == null || y < 0 || x < 0 || y > 180 * PER_DEGREE_SOUTH || x > 360 * PER_DEGREE_EAST) {
            return DecoderErrors.BAD_COMPRESSED;
        }
        double latitude = 90 - y / PER_DEGREE_SOUTH;
        double longitude = x / PER_DEGREE_EAST - 180;
        builder.format = Position.Format.COMPRESSED;
        builder.latitude = Math.abs(latitude);
        builder.longitude = Math.abs(longitude);
        builder.south = latitude < 0;
        builder.west = longitude < 0;
        builder.symbol = symbol;
        if (!complete) {
            builder.warn(DecoderWarnings.POSITION_TRIMMED, at, builder.end);
        }
        if (complete && Base91.isDigit(bytes[at + 10]) && Base91.isDigit(bytes[at + 11])) {
            readMovement(builder, bytes[at + 10] - '!', bytes[at + 11] - '!', bytes[at + 12] - '!');
        }
        return null;
    }

    private static void readMovement(PacketBuilder builder, int c, int s, int type) {
        if ((type & SOURCE_MASK) == SOURCE_GGA) {
            builder.altitudeM = UnitConversions.round(
                    Math.pow(ALTITUDE_BASE, c * Base91.RADIX + s) * UnitConversions.M_PER_FOOT, 10);
        } else if (c == RANGE_MARK) {
            builder.rangeMiles = 2 * SPEED_POWERS[s];
        } else {
            builder.course = c == 0 ? 360 : c * 4;
            builder.knots = SPEED_POWERS[s] - 1;
        }
    }

    /** The course and speed are the station's own, or those of the wind in a weather report. */
    static String write(PositionReport report, @Nullable Number course, @Nullable Double speed) {
        char table = report.symbol().charAt(0);
        String movement = course == null || speed == null
                ? "  !"
                : Base91.write(Math.round(course.doubleValue() / 4) % 90, 1)
                        + Base91.write(
                                Math.round(Math.log1p(speed / UnitConversions.KMH_PER_KNOT) / Math.log(SPEED_BASE)), 1)
                        + MOVING_TYPE;
        return (Ascii.isDigit(table) ? (char) (table - '0' + 'a') : table)
                + Base91.write(Math.round((90 - report.latitude()) * PER_DEGREE_SOUTH), 4)
                + Base91.write(Math.round((180 + report.longitude()) * PER_DEGREE_EAST), 4)
                + report.symbol().charAt(1)
                + movement;
    }
}

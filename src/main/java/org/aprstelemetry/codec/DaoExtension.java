package org.aprstelemetry.codec;

/** The {@code !DAO!} extension: a datum letter, and one more digit each of latitude and longitude. */
final class DaoExtension {

    static final int LENGTH = 5;

    /** WGS 84 with no further digits, for the compressed format, which needs none. */
    static final String DATUM_ONLY = "!W  !";

    private DaoExtension() {}

    /** Applies the DAO at this offset to the position. Returns false if there is no DAO. */
    static boolean read(PacketBuilder builder, int at) {
        byte[] bytes = builder.bytes;
        int datum = bytes[at + 1];
        int a = bytes[at + 2];
        int o = bytes[at + 3];
        if (bytes[at + 4] != '!') {
            return false;
        }
        if (Ascii.isUpper(datum) && Ascii.isDigit(a) && Ascii.isDigit(o)) {
            refine(builder, (a - '0') / 10.0, (o - '0') / 10.0);
            return true;
        }
        if (Ascii.isLower(datum) && Base91.isDigit(a) && Base91.isDigit(o)) {
            refine(builder, (a - '!') / (double) Base91.RADIX, (o - '!') / (double) Base91.RADIX);
            return true;
        }
        return Ascii.isLetter(datum) && a == ' ' && o == ' ';
    }

    /** Skips a compressed position, which is more precise than a DAO, and an ambiguous one, which lacks digits. */
    private static void refine(PacketBuilder builder, double latitudeHundredths, double longitudeHundredths) {
        if (builder.format != Position.Format.COMPRESSED && builder.ambiguity == 0) {
            builder.latitude += latitudeHundredths / PositionAmbiguity.HUNDREDTHS_PER_DEGREE;
            builder.longitude += longitudeHundredths / PositionAmbiguity.HUNDREDTHS_PER_DEGREE;
        }
    }

    static String write(DegreesAndMinutes latitude, DegreesAndMinutes longitude) {
        return "!w" + Base91.write(latitude.dao(), 1) + Base91.write(longitude.dao(), 1) + "!";
    }
}

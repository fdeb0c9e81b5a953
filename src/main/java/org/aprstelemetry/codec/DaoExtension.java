package org.aprstelemetry.codec;

/** The {@code !DAO!} extension: a datum letter, and one more digit each of latitude and longitude. */
final class DaoExtension {

    static final int LENGTH = 5;

    /** WGS 84 with no further digits, for the compressed format, which needs none. */
    static final String DATUM_ONLY = "!W  !";

    private DaoExtension() {}

    /** Applies the DAO that starts here, if one does. */
    static boolean read(PacketBuilder draft, int at) {
        byte[] bytes = draft.bytes;
        int datum = bytes[at + 1];
        int a = bytes[at + 2];
        int o = bytes[at + 3];
        if (bytes[at + 4] != '!') {
            return false;
        }
        if (Ascii.isUpper(datum) && Ascii.isDigit(a) && Ascii.isDigit(o)) {
            refine(draft, (a - '0') / 10.0, (o - '0') / 10.0);
            return true;
        }
        if (Ascii.isLower(datum) && Base91.isDigit(a) && Base91.isDigit(o)) {
            refine(draft, (a - '!') / (double) Base91.RADIX, (o - '!') / (double) Base91.RADIX);
            return true;
        }
        return Ascii.isLetter(datum) && a == ' ' && o == ' ';
    }

    /** A compressed position is already finer than a DAO, and an ambiguous one has no digit for it to follow. */
    private static void refine(PacketBuilder draft, double latitudeHundredths, double longitudeHundredths) {
        if (draft.format != Position.Format.COMPRESSED && draft.ambiguity == 0) {
            draft.latitude += latitudeHundredths / PositionAmbiguity.HUNDREDTHS_PER_DEGREE;
            draft.longitude += longitudeHundredths / PositionAmbiguity.HUNDREDTHS_PER_DEGREE;
        }
    }

    static String write(DegreesAndMinutes latitude, DegreesAndMinutes longitude) {
        return "!w" + Base91.write(latitude.dao(), 1) + Base91.write(longitude.dao(), 1) + "!";
    }
}

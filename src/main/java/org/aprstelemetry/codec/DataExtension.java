package org.aprstelemetry.codec;

/** The seven bytes that may follow a position: course and speed, PHG, or radio range. */
final class DataExtension {

    static final int LENGTH = 7;

    /** An area object has its shape and size where others have their course and speed. */
    static final String AREA_SYMBOL = "\\l";

    private DataExtension() {}

    /** Returns where the text after the extension starts, which is {@code at} when there is none. */
    static int read(PacketBuilder builder, int at) {
        byte[] bytes = builder.bytes;
        int end = at + LENGTH;
        if (end > builder.end) {
            return at;
        }
        if (isCourseAndSpeed(bytes, at) && !builder.symbol.equals(AREA_SYMBOL)) {
            int knots = Ascii.number(bytes, at + 4, 3);
            builder.course = Ascii.number(bytes, at, 3);
            builder.knots = knots < 0 ? Double.NaN : knots;
            builder.mark("course-speed", at, end);
            if (builder.course > 360) {
                builder.warn(DecoderWarnings.BAD_COURSE, at, at + 3);
            }
        } else if (Ascii.startsWith(bytes, at, end, "PHG") && isPhg(bytes, at + 3)) {
            // A fifth character is the beacon rate only before a slash, and that slash may start an altitude.
            if (end + 1 < builder.end
                    && bytes[end + 1] == '/'
                    && (Ascii.isDigit(bytes[end]) || Ascii.isUpper(bytes[end]))) {
                end++;
            }
            builder.phg = Ascii.string(bytes, at + 3, end);
            builder.mark("phg", at, end);
        } else if (Ascii.startsWith(bytes, at, end, "RNG") && Ascii.number(bytes, at + 3, 4) >= 0) {
            builder.rangeMiles = Ascii.number(bytes, at + 3, 4);
            builder.mark("range", at, end);
        } else {
            return at;
        }
        return end;
    }

    /** Whether the bytes have the form {@code 123/456}, with dots or spaces for unknown values. */
    static boolean isCourseAndSpeed(byte[] bytes, int at) {
        for (int i = 0; i < LENGTH; i++) {
            int c = bytes[at + i];
            if (i == 3 ? c != '/' : !Ascii.isDigit(c) && c != '.' && c != ' ') {
                return false;
            }
        }
        return true;
    }

    /** Whether four PHG codes start here. Balloons and aircraft use height codes beyond the digit 9. */
    static boolean isPhg(byte[] bytes, int at) {
        return Ascii.isDigit(bytes[at])
                && bytes[at + 1] >= '0'
                && bytes[at + 1] <= '~'
                && Ascii.number(bytes, at + 2, 2) >= 0;
    }
}

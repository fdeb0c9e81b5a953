package org.aprstelemetry.codec;

/** The seven bytes that may follow a position: course and speed, PHG, or radio range. */
final class DataExtension {

    static final int LENGTH = 7;

    /** An area object has its shape and size where others have their course and speed. */
    static final String AREA_SYMBOL = "\\l";

    private DataExtension() {}

    /** Returns where the text after the extension starts, which is {@code at} when there is none. */
    static int read(PacketBuilder draft, int at) {
        byte[] bytes = draft.bytes;
        int end = at + LENGTH;
        if (end > draft.end) {
            return at;
        }
        if (isCourseAndSpeed(bytes, at) && !draft.symbol.equals(AREA_SYMBOL)) {
            int knots = Ascii.number(bytes, at + 4, 3);
            draft.course = Ascii.number(bytes, at, 3);
            draft.knots = knots < 0 ? Double.NaN : knots;
            draft.mark("course-speed", at, end);
        } else if (Ascii.startsWith(bytes, at, end, "PHG") && isPhg(bytes, at + 3)) {
            // A fifth character is the beacon rate only before a slash, and that slash may start an altitude.
            if (end + 1 < draft.end
                    && bytes[end + 1] == '/'
                    && (Ascii.isDigit(bytes[end]) || Ascii.isUpper(bytes[end]))) {
                end++;
            }
            draft.phg = Ascii.string(bytes, at + 3, end);
            draft.mark("phg", at, end);
        } else if (Ascii.startsWith(bytes, at, end, "RNG") && Ascii.number(bytes, at + 3, 4) >= 0) {
            draft.rangeMiles = Ascii.number(bytes, at + 3, 4);
            draft.mark("range", at, end);
        } else {
            return at;
        }
        return end;
    }

    /** Whether {@code 123/456} stands here, with dots or spaces for what is unknown. */
    static boolean isCourseAndSpeed(byte[] bytes, int at) {
        for (int i = 0; i < LENGTH; i++) {
            int c = bytes[at + i];
            if (i == 3 ? c != '/' : !Ascii.isDigit(c) && c != '.' && c != ' ') {
                return false;
            }
        }
        return true;
    }

    /** The height code runs on past 9, for balloons and aircraft. */
    static boolean isPhg(byte[] bytes, int at) {
        return Ascii.isDigit(bytes[at])
                && bytes[at + 1] >= '0'
                && bytes[at + 1] <= '~'
                && Ascii.number(bytes, at + 2, 2) >= 0;
    }
}

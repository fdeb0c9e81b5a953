package org.aprstelemetry.logfile;

/**
 * A line on its way through the shapes, which take off what is theirs.
 *
 * @param text what is left of it
 * @param time the receive time that was found so far
 */
record Line(long number, String text, ReadTime time) {

    private static final int LONGEST_SOURCE = 9;

    Line with(String rest) {
        return new Line(number, rest, time);
    }

    Line with(String rest, ReadTime found) {
        return new Line(number, rest, found.equals(ReadTime.NONE) ? time : found);
    }

    /** Whether the text starts as a packet does, with a callsign and {@code >}. */
    boolean startsWithPacket() {
        for (int at = 0; at <= LONGEST_SOURCE && at < text.length(); at++) {
            char c = text.charAt(at);
            if (c != '-' && (c > 'z' || !Character.isLetterOrDigit(c))) {
                return c == '>' && at > 0;
            }
        }
        return false;
    }
}

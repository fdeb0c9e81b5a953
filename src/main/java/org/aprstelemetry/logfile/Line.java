package org.aprstelemetry.logfile;

import org.aprstelemetry.codec.Notice;
import org.jspecify.annotations.Nullable;

/**
 * A line on its way through the shapes, which take off what is theirs.
 *
 * @param text what is left of it
 * @param time the receive time that was found so far
 * @param warning what is odd about the line
 */
record Line(
        long number, String text, ReadTime time, @Nullable Notice warning) {

    private static final int LONGEST_SOURCE = 9;

    Line with(String rest) {
        return new Line(number, rest, time, warning);
    }

    Line with(String rest, ReadTime found) {
        return new Line(number, rest, found.equals(ReadTime.NONE) ? time : found, warning);
    }

    Line warned(Notice notice) {
        return new Line(number, text, time, notice);
    }

    /** Whether the text starts as a packet does, with a callsign and {@code >}. */
    boolean startsWithPacket() {
        for (int at = 0; at <= LONGEST_SOURCE && at < text.length(); at++) {
            char c = text.charAt(at);
            if (c != '-' && (c > 'z' || !Character.isLetterOrDigit(c))) {
                // An arrow, as in RF->NET, is some program's own.
                return c == '>' && at > 0 && text.charAt(at - 1) != '-';
            }
        }
        return false;
    }
}

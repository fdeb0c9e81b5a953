package org.aprstelemetry.ingest.logfile;

import org.aprstelemetry.codec.Notice;
import org.jspecify.annotations.Nullable;

/**
 * A line as it passes through the {@link LogShape}s, each of which removes the parts that it recognises.
 *
 * @param text the text that remains
 * @param time the receive time found so far
 * @param warning a problem that does not prevent using the line
 * @param error why the line cannot be used; such a line skips the remaining shapes
 */
record LogLine(
        long number,
        String text,
        ParsedTime time,
        @Nullable Notice warning,
        @Nullable Notice error) {

    private static final int LONGEST_SOURCE = 9;

    static LogLine of(long number, String text) {
        return new LogLine(number, text, ParsedTime.NONE, null, null);
    }

    LogLine with(String rest) {
        return new LogLine(number, rest, time, warning, error);
    }

    LogLine with(String rest, ParsedTime found) {
        return new LogLine(number, rest, found.equals(ParsedTime.NONE) ? time : found, warning, error);
    }

    LogLine withWarning(Notice notice) {
        return new LogLine(number, text, time, notice, error);
    }

    LogLine withError(Notice notice) {
        return new LogLine(number, text, time, warning, notice);
    }

    /** Whether the text starts as a packet does, with a callsign and {@code >}. */
    boolean startsWithPacket() {
        for (int at = 0; at <= LONGEST_SOURCE && at < text.length(); at++) {
            char c = text.charAt(at);
            if (c != '-' && (c > 'z' || !Character.isLetterOrDigit(c))) {
                // An arrow, as in RF->NET, is a program's own output and not a packet header.
                return c == '>' && at > 0 && text.charAt(at - 1) != '-';
            }
        }
        return false;
    }
}

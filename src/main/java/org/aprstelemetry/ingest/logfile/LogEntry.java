package org.aprstelemetry.ingest.logfile;

import java.time.Instant;
import java.util.Arrays;
import org.aprstelemetry.codec.Notice;
import org.aprstelemetry.model.order.TimeSource;
import org.jspecify.annotations.Nullable;

/**
 * A line that should hold a packet.
 *
 * @param line the line number, from 1
 * @param packet the packet alone; with an error, as much of the line as was kept
 * @param receivedAt the receive time that the log gave, or that was worked out from the log's date
 * @param timing where the receive time came from
 * @param zoneAssumed whether the receive time was taken for UTC because nothing gave its zone
 * @param warning a problem that does not prevent using the line
 * @param error why the line cannot be used
 */
@SuppressWarnings("ArrayRecordComponent") // Passed along, never compared; a copy of each packet would be waste.
public record LogEntry(
        long line,
        byte[] packet,
        @Nullable Instant receivedAt,
        TimeSource timing,
        boolean zoneAssumed,
        @Nullable Notice warning,
        @Nullable Notice error) {
    /** The longest line that is read, in bytes. */
    public static final int MAX_LINE_BYTES = 4096;

    private static final Notice TOO_LONG =
            new Notice("line-too-long", "The line is longer than " + MAX_LINE_BYTES + " bytes");

    static LogEntry unusable(long line, byte[] text, Notice error) {
        return new LogEntry(line, text, new ParsedTime(null, error, false), null);
    }

    LogEntry(long line, byte[] packet, ParsedTime time, @Nullable Notice warning) {
        this(line, packet, time.instant(), time.timing(), time.zoneAssumed(), warning, time.error());
    }

    /** An entry for a packet from a live feed, which has no log format to remove. */
    public static LogEntry live(byte[] packet, Instant arrival, TimeSource timing) {
        return packet.length > MAX_LINE_BYTES
                ? tooLong(1, packet)
                : new LogEntry(1, packet, arrival, timing, false, null, null);
    }

    /** An error entry for a line that is too long. It keeps the first 80 bytes, so that users can find the line. */
    static LogEntry tooLong(long line, byte[] start) {
        return unusable(line, Arrays.copyOf(start, 80), TOO_LONG);
    }

    public LogEntry at(Instant time, TimeSource source) {
        return new LogEntry(line, packet, time, source, false, warning, error);
    }

    public boolean isWhole() {
        return !TOO_LONG.equals(error);
    }
}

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
 * @param warning a problem that does not prevent using the line
 * @param error why the line cannot be used
 */
@SuppressWarnings("ArrayRecordComponent") // Passed along, never compared; a copy of each packet would be waste.
public record LogEntry(
        long line,
        byte[] packet,
        @Nullable Instant receivedAt,
        TimeSource timing,
        @Nullable Notice warning,
        @Nullable Notice error) {
    /** The longest line that is read, in bytes. */
    public static final int MAX_LINE_BYTES = 4096;

    private static final Notice TOO_LONG =
            new Notice("line-too-long", "The line is longer than " + MAX_LINE_BYTES + " bytes");

    LogEntry(long line, byte[] packet, @Nullable Instant receivedAt, @Nullable Notice error) {
        this(line, packet, receivedAt, null, error);
    }

    LogEntry(long line, byte[] packet, @Nullable Instant receivedAt, @Nullable Notice warning, @Nullable Notice error) {
        this(line, packet, receivedAt, receivedAt == null ? TimeSource.ABSENT : TimeSource.REAL, warning, error);
    }

    /** An entry for a packet from a live feed, which has no log format to remove. */
    public static LogEntry live(byte[] packet, Instant arrival) {
        return packet.length > MAX_LINE_BYTES ? tooLong(1, packet) : new LogEntry(1, packet, arrival, null);
    }

    /** An error entry for a line that is too long. It keeps the first 80 bytes, so that users can find the line. */
    static LogEntry tooLong(long line, byte[] start) {
        return new LogEntry(line, Arrays.copyOf(start, 80), null, TOO_LONG);
    }

    public LogEntry at(Instant time, TimeSource source) {
        return new LogEntry(line, packet, time, source, warning, error);
    }

    public boolean isWhole() {
        return !TOO_LONG.equals(error);
    }
}

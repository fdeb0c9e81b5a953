package org.aprstelemetry.logfile;

import java.time.Instant;
import org.aprstelemetry.codec.Notice;
import org.jspecify.annotations.Nullable;

/**
 * A line that should hold a packet.
 *
 * @param line the line number, from 1
 * @param packet the packet alone; with an error, as much of the line as was read
 * @param receivedAt the time that the log gave
 * @param error why the line cannot be used
 */
@SuppressWarnings("ArrayRecordComponent") // Passed along, never compared; a copy of each packet would be waste.
public record LogEntry(
        long line,
        byte[] packet,
        @Nullable Instant receivedAt,
        @Nullable Notice error) {}

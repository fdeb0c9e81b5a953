package org.aprstelemetry.ingest.feed;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.aprstelemetry.ingest.logfile.LogEntry;
import org.jspecify.annotations.Nullable;

/** Reads lines from a socket. An unterminated last line is dropped: it was cut off and would decode wrongly. */
final class FeedLineReader {
    private final InputStream in;
    private final byte[] line = new byte[LogEntry.MAX_LINE_BYTES + 1];

    FeedLineReader(InputStream in) {
        this.in = in;
    }

    /** The next line, or null at the end. An overlong line is cut to one byte over the limit, so it is rejected. */
    byte @Nullable [] next() throws IOException {
        int length = 0;
        for (int next = in.read(); next >= 0; next = in.read()) {
            if (next == '\n' || next == '\r') {
                return Arrays.copyOf(line, length);
            }
            if (length < line.length) {
                line[length++] = (byte) next;
            }
        }
        return null;
    }
}

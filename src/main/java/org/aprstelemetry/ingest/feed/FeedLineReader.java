package org.aprstelemetry.ingest.feed;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.aprstelemetry.ingest.logfile.LogEntry;
import org.jspecify.annotations.Nullable;

/** The lines of a live link. Unlike a file's, a last line with no end was cut off, and would decode to wrong values. */
final class FeedLineReader {
    private final InputStream in;
    private final byte[] line = new byte[LogEntry.LONGEST + 1];

    FeedLineReader(InputStream in) {
        this.in = in;
    }

    /** The next line, cut to one byte more than the longest; null at the end. */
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

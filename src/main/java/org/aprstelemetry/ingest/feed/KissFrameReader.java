package org.aprstelemetry.ingest.feed;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.aprstelemetry.ingest.logfile.LogEntry;
import org.jspecify.annotations.Nullable;

/** Takes the data frames out of a KISS stream. */
final class KissFrameReader {
    private static final int FEND = 0xC0;
    private static final int FESC = 0xDB;
    private static final int TFEND = 0xDC;
    private static final int TFESC = 0xDD;

    private final InputStream in;

    /** A frame that fills this buffer is cut off, but is still long enough to be rejected as an overlong packet. */
    private final byte[] frame = new byte[LogEntry.MAX_LINE_BYTES + 128];

    KissFrameReader(InputStream in) {
        this.in = in;
    }

    /** The next data frame of any port, without its command byte; null at the end. */
    byte @Nullable [] next() throws IOException {
        int length = 0;
        boolean escaped = false;
        for (int next = in.read(); next >= 0; next = in.read()) {
            if (next == FEND) {
                if (length > 1 && (frame[0] & 0x0F) == 0) {
                    return Arrays.copyOfRange(frame, 1, length);
                }
                length = 0;
            } else if (next != FESC && length < frame.length) {
                frame[length++] = (byte) (escaped && next == TFEND ? FEND : escaped && next == TFESC ? FESC : next);
            }
            escaped = next == FESC;
        }
        return null;
    }
}

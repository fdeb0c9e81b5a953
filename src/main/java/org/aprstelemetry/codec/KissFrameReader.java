package org.aprstelemetry.codec;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Takes the data frames out of a KISS stream. */
public final class KissFrameReader {
    static final int FEND = 0xC0;
    static final int FESC = 0xDB;
    static final int TFEND = 0xDC;
    static final int TFESC = 0xDD;

    private final InputStream in;

    private final byte[] frame;

    /** A frame with more than {@code longest} bytes is cut off there. */
    public KissFrameReader(InputStream in, int longest) {
        this.frame = new byte[longest + 1];
        this.in = in;
    }

    /** The next data frame of any port, without its command byte; null at the end. */
    public byte @Nullable [] next() throws IOException {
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

package org.aprstelemetry.ingest.logfile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Splits bytes into lines at LF, CRLF or CR, in constant memory however long a line is. */
final class LineSplitter implements LineSource {

    private final InputStream in;
    private final byte[] buffer = new byte[1 << 16];
    private int position;
    private int limit;

    /** The number of consecutive CRs just read. Any number of CRs before an LF end one line, as in CR CR LF. */
    private int carriageReturns;

    private int pendingBlankLines;
    private long number;

    LineSplitter(InputStream in) {
        this.in = in;
    }

    @Override
    public @Nullable LogLine next() throws IOException {
        String text = nextText();
        return text == null ? null : LogLine.of(++number, text);
    }

    /** The next line as Latin-1, or null at the end. A line that is too long is cut to one byte over the limit. */
    private @Nullable String nextText() throws IOException {
        finishLineEnd();
        if (pendingBlankLines > 0) {
            pendingBlankLines--;
            return "";
        }
        String line = null;
        while (position < limit || fill()) {
            int end = position;
            while (end < limit && buffer[end] != '\n' && buffer[end] != '\r') {
                end++;
            }
            int room = LogEntry.MAX_LINE_BYTES + 1 - (line == null ? 0 : line.length());
            String part = new String(buffer, position, Math.min(end - position, room), ISO_8859_1);
            line = line == null ? part : line + part;
            position = end;
            if (end < limit) {
                carriageReturns = buffer[position++] == '\r' ? 1 : 0;
                break;
            }
        }
        return line;
    }

    private void finishLineEnd() throws IOException {
        while (carriageReturns > 0 && (position < limit || fill())) {
            if (buffer[position] == '\r') {
                carriageReturns++;
                position++;
            } else {
                if (buffer[position] == '\n') {
                    position++;
                } else {
                    pendingBlankLines = carriageReturns - 1;
                }
                carriageReturns = 0;
            }
        }
    }

    private boolean fill() throws IOException {
        position = 0;
        limit = Math.max(0, in.read(buffer));
        return limit > 0;
    }
}

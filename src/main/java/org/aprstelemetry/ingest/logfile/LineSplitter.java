package org.aprstelemetry.ingest.logfile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Splits bytes into lines at LF, CRLF or CR, in constant memory however long a line is. */
final class LineSplitter {

    private final InputStream in;
    private final byte[] buffer = new byte[1 << 16];
    private int position;
    private int limit;

    /** Carriage returns just passed. Any number of them and a line feed end one line, as in CR CR LF. */
    private int returns;

    private int blankLinesOwed;

    LineSplitter(InputStream in) {
        this.in = in;
    }

    /** The next line as Latin-1, cut to one byte more than the longest; null at the end. */
    @Nullable
    String next() throws IOException {
        finishLineEnd();
        if (blankLinesOwed > 0) {
            blankLinesOwed--;
            return "";
        }
        String line = null;
        while (position < limit || fill()) {
            int end = position;
            while (end < limit && buffer[end] != '\n' && buffer[end] != '\r') {
                end++;
            }
            int room = LogEntry.LONGEST + 1 - (line == null ? 0 : line.length());
            String piece = new String(buffer, position, Math.min(end - position, room), ISO_8859_1);
            line = line == null ? piece : line + piece;
            position = end;
            if (end < limit) {
                returns = buffer[position++] == '\r' ? 1 : 0;
                break;
            }
        }
        return line;
    }

    private void finishLineEnd() throws IOException {
        while (returns > 0 && (position < limit || fill())) {
            if (buffer[position] == '\r') {
                returns++;
                position++;
            } else {
                if (buffer[position] == '\n') {
                    position++;
                } else {
                    blankLinesOwed = returns - 1;
                }
                returns = 0;
            }
        }
    }

    private boolean fill() throws IOException {
        position = 0;
        limit = Math.max(0, in.read(buffer));
        return limit > 0;
    }
}

package org.aprstelemetry.maintenance.backup;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.aprstelemetry.ingest.logfile.LogEncodings;
import org.jspecify.annotations.Nullable;

/** Reads a backup line by line, and throws an exception if it is truncated or damaged. */
final class BackupReader implements Closeable {
    /** Far longer than any row. The limit keeps a file that is not a backup from being read into memory. */
    private static final int LONGEST_LINE = 16 << 20;

    private static final byte[] END_OF_ROWS = (BackupSection.END_OF_ROWS + "\n").getBytes(US_ASCII);

    private final InputStream in;
    private final CRC32 checksum = new CRC32();
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private final byte[] buffer = new byte[1 << 16];
    private int position;
    private int filled;

    /** Accepts the file gzipped or plain, because a browser may have unpacked it. */
    BackupReader(InputStream file) throws IOException {
        this.in = LogEncodings.gunzipped(file);
    }

    /** The version of the last migration that the backed-up database had. */
    int format() throws IOException {
        Matcher first = Pattern.compile(BackupSection.FIRST_LINE + "(\\d{1,6})").matcher(readText());
        if (!first.matches()) {
            throw new IOException("it is no backup of this service");
        }
        return Integer.parseInt(first.group(1));
    }

    /** Returns the next section, or null at the end of the file if the checksum matches. */
    @Nullable
    BackupSection section() throws IOException {
        long expected = checksum.getValue();
        String text = readText();
        if (text.equals(BackupSection.LAST_LINE + expected) && position == filled && in.read() < 0) {
            return null;
        }
        return BackupSection.parse(text).orElseThrow(() -> new IOException("it is damaged"));
    }

    /** Returns the section's next row, including its line ending, or null after the last row. */
    byte @Nullable [] row() throws IOException {
        byte[] row = readLine();
        return Arrays.equals(row, END_OF_ROWS) ? null : row;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private String readText() throws IOException {
        return new String(readLine(), US_ASCII).stripTrailing();
    }

    private byte[] readLine() throws IOException {
        line.reset();
        for (boolean complete = false; !complete; ) {
            if (position == filled) {
                position = 0;
                filled = in.read(buffer);
            }
            if (filled < 0 || line.size() > LONGEST_LINE) {
                throw new EOFException();
            }
            int start = position;
            while (position < filled && !complete) {
                complete = buffer[position++] == '\n';
            }
            line.write(buffer, start, position - start);
        }
        byte[] bytes = line.toByteArray();
        checksum.update(bytes);
        return bytes;
    }
}

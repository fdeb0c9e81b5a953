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

/** Reads a backup line by line, and throws where it is not whole. */
final class BackupReader implements Closeable {
    /** Far more than any row, so that a file of something else is not read into memory. */
    private static final int LONGEST_LINE = 16 << 20;

    private static final byte[] END_OF_ROWS = (BackupSection.END_OF_ROWS + "\n").getBytes(US_ASCII);

    private final InputStream in;
    private final CRC32 checksum = new CRC32();
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private final byte[] buffer = new byte[1 << 16];
    private int at;
    private int filled;

    /** A browser may have unpacked the file. */
    BackupReader(InputStream file) throws IOException {
        this.in = LogEncodings.gunzipped(file);
    }

    /** The version of the last migration that the backed-up database had. */
    int format() throws IOException {
        Matcher first = Pattern.compile(BackupSection.FIRST_LINE + "(\\d{1,6})").matcher(text());
        if (!first.matches()) {
            throw new IOException("it is no backup of this service");
        }
        return Integer.parseInt(first.group(1));
    }

    /** The next section, or null at the end of a file that is sound. */
    @Nullable
    BackupSection section() throws IOException {
        long expected = checksum.getValue();
        String text = text();
        if (text.equals(BackupSection.LAST_LINE + expected) && at == filled && in.read() < 0) {
            return null;
        }
        return BackupSection.parse(text).orElseThrow(() -> new IOException("it is damaged"));
    }

    /** The section's next row with its line end, or null after the last. */
    byte @Nullable [] row() throws IOException {
        byte[] row = next();
        return Arrays.equals(row, END_OF_ROWS) ? null : row;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private String text() throws IOException {
        return new String(next(), US_ASCII).stripTrailing();
    }

    private byte[] next() throws IOException {
        line.reset();
        for (boolean whole = false; !whole; ) {
            if (at == filled) {
                at = 0;
                filled = in.read(buffer);
            }
            if (filled < 0 || line.size() > LONGEST_LINE) {
                throw new EOFException();
            }
            int start = at;
            while (at < filled && !whole) {
                whole = buffer[at++] == '\n';
            }
            line.write(buffer, start, at - start);
        }
        byte[] bytes = line.toByteArray();
        checksum.update(bytes);
        return bytes;
    }
}

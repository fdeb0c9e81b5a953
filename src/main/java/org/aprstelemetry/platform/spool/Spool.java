package org.aprstelemetry.platform.spool;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.Collections;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/** A temporary buffer, as for the body of a request: the first 64 KB in memory, the rest in a temporary file. */
public final class Spool implements Closeable {
    private static final int MEMORY_BYTES = 1 << 16;

    /** This much disk is left free, because the database may share the disk and must not run out of it. */
    private static final long RESERVE_BYTES = 64 << 20;

    private final ByteArrayOutputStream memory = new ByteArrayOutputStream();
    private @Nullable FileChannel file;
    private long size;

    /**
     * Buffers up to {@code maxBytes} of a stream, or as much as the disk has space for, and returns a stream of the
     * buffered bytes followed by the rest. Closing the returned stream also closes the source.
     */
    public static InputStream readAhead(InputStream source, long maxBytes) throws IOException {
        Spool spool = new Spool();
        try {
            byte[] chunk = new byte[8192];
            int count;
            do {
                count = spool.size < maxBytes ? source.readNBytes(chunk, 0, chunk.length) : 0;
            } while (count > 0 && spool.offer(chunk, 0, count));
            return new SequenceInputStream(
                    Collections.enumeration(List.of(spool.read(), new ByteArrayInputStream(chunk, 0, count), source)));
        } catch (IOException | RuntimeException e) {
            spool.close();
            throw e;
        }
    }

    long size() {
        return size;
    }

    /** Appends the bytes, or returns false if the disk has no room for them. */
    public boolean offer(byte[] bytes, int from, int length) {
        if (size + length <= MEMORY_BYTES) {
            memory.write(bytes, from, length);
        } else if (!appendToFile(ByteBuffer.wrap(bytes, from, length))) {
            return false;
        }
        size += length;
        return true;
    }

    /** Everything that was appended. Closing the stream deletes the file. */
    public InputStream read() throws IOException {
        InputStream start = new ByteArrayInputStream(memory.toByteArray());
        return file == null
                ? start
                : new SequenceInputStream(
                        start,
                        Channels.newInputStream(
                                file.truncate(size - memory.size()).position(0)));
    }

    @Override
    public void close() {
        IOUtils.closeQuietly(file);
    }

    private boolean appendToFile(ByteBuffer bytes) {
        if (FileUtils.getTempDirectory().getUsableSpace() < RESERVE_BYTES) {
            return false;
        }
        try {
            if (file == null) {
                file = FileChannel.open(Files.createTempFile("aprs-spool", null), READ, WRITE, DELETE_ON_CLOSE);
            }
            while (bytes.hasRemaining()) {
                file.write(bytes);
            }
            return true;
        } catch (IOException noRoom) {
            return false;
        }
    }
}

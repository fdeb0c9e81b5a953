package org.aprstelemetry.platform.spool;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import org.springframework.web.context.request.async.AsyncRequestNotUsableException;

/**
 * Bytes on their way from one thread to another, or to later. A little is kept in memory, and the rest in a temporary
 * file. When the disk has no room either, a writer waits for the reader.
 */
public final class Spool implements Closeable {
    static final int IN_MEMORY = 1 << 16;

    /** The database may share the disk, and must not be the one to run out of it. */
    private static final long RESERVE = 64 << 20;

    /** The bytes in memory come before those in the file. */
    private final Deque<byte[]> memory = new ArrayDeque<>();

    private int inMemory;
    private @Nullable FileChannel file;
    private long written;
    private long read;
    private boolean ended;
    private boolean closed;

    /** Takes the bytes if there is room for them at once. */
    public synchronized boolean offer(byte[] bytes, int from, int length) throws IOException {
        requireOpen();
        if (written == read && (inMemory == 0 || inMemory + length <= IN_MEMORY)) {
            memory.addLast(Arrays.copyOfRange(bytes, from, from + length));
            inMemory += length;
        } else if (!toFile(ByteBuffer.wrap(bytes, from, length))) {
            return false;
        }
        notifyAll();
        return true;
    }

    public synchronized void put(byte[] bytes, int from, int length) throws IOException {
        while (!offer(bytes, from, length)) {
            awaitReader();
        }
    }

    /** Nothing more will be written. */
    public synchronized void end() {
        ended = true;
        notifyAll();
    }

    synchronized boolean isClosed() {
        return closed;
    }

    public synchronized long backlog() {
        return inMemory + written - read;
    }

    /** Returns once all has been read, and so the file can be used from its start again. */
    public synchronized void awaitReader() throws IOException {
        while (!closed && backlog() > 0) {
            pause();
        }
        requireOpen();
    }

    /** The next bytes, once there are any; null at the end. */
    public synchronized byte @Nullable [] take() throws IOException {
        while (!closed && !ended && backlog() == 0) {
            pause();
        }
        requireOpen();
        notifyAll();
        if (!memory.isEmpty()) {
            inMemory -= memory.getFirst().length;
            return memory.removeFirst();
        }
        if (file == null || read == written) {
            return null;
        }
        ByteBuffer piece = ByteBuffer.allocate((int) Math.min(IN_MEMORY, written - read));
        while (piece.hasRemaining()) {
            file.read(piece, read + piece.position());
        }
        read += piece.capacity();
        if (read == written) {
            read = 0;
            written = 0;
        }
        return piece.array();
    }

    /**
     * Reads a stream ahead, up to so many bytes or as far as there is room, and returns one that gives all of it. Closing
     * that closes the source too.
     */
    public static InputStream readAhead(InputStream source, long most) throws IOException {
        Spool spool = new Spool();
        try {
            byte[] piece = new byte[IN_MEMORY / 8];
            int count;
            do {
                count = spool.backlog() < most ? source.readNBytes(piece, 0, piece.length) : 0;
            } while (count > 0 && spool.offer(piece, 0, count));
            spool.end();
            return new SequenceInputStream(Collections.enumeration(
                    List.of(spool.new Reading(), new ByteArrayInputStream(piece, 0, count), source)));
        } catch (IOException | RuntimeException e) {
            spool.close();
            throw e;
        }
    }

    /** Gives up. Whoever waits on either side gets an exception. */
    @Override
    public synchronized void close() {
        closed = true;
        memory.clear();
        IOUtils.closeQuietly(file);
        notifyAll();
    }

    private boolean toFile(ByteBuffer bytes) {
        if (FileUtils.getTempDirectory().getUsableSpace() < RESERVE) {
            return false;
        }
        try {
            if (file == null) {
                file = FileChannel.open(
                        Files.createTempFile("aprs-spool", null),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
            }
            long end = written;
            while (bytes.hasRemaining()) {
                end += file.write(bytes, end);
            }
            written = end;
            return true;
        } catch (IOException noRoom) {
            return false;
        }
    }

    private void requireOpen() throws IOException {
        if (closed) {
            throw new AsyncRequestNotUsableException("The other side has given up");
        }
    }

    @SuppressWarnings("WaitNotInLoop") // Its callers have the loops.
    private void pause() throws InterruptedIOException {
        try {
            wait();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
    }

    private final class Reading extends InputStream {
        private InputStream piece = nullInputStream();

        @Override
        public int read() throws IOException {
            return hasMore() ? piece.read() : -1;
        }

        @Override
        public int read(byte[] bytes, int from, int length) throws IOException {
            return hasMore() ? piece.read(bytes, from, length) : -1;
        }

        @Override
        public void close() {
            Spool.this.close();
        }

        private boolean hasMore() throws IOException {
            while (piece.available() == 0) {
                byte[] next = take();
                if (next == null) {
                    return false;
                }
                piece = new ByteArrayInputStream(next);
            }
            return true;
        }
    }
}

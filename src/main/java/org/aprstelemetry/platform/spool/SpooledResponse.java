package org.aprstelemetry.platform.spool;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongSupplier;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.function.IORunnable;

/**
 * A response that is buffered in a {@link Spool}, so that processing does not wait for a slow client. It is sent when
 * processing ends, or in chunks if it is too large to buffer.
 */
public final class SpooledResponse extends HttpServletResponseWrapper implements Closeable {
    private final LongSupplier chunkSize;
    private final IOConsumer<IORunnable> aroundSending;
    private Spool spool = new Spool();

    /** {@code aroundSending} wraps the sending of each chunk but the last, so it can release a permit meanwhile. */
    public SpooledResponse(HttpServletResponse client, LongSupplier chunkSize, IOConsumer<IORunnable> aroundSending) {
        super(client);
        this.chunkSize = chunkSize;
        this.aroundSending = aroundSending;
    }

    @Override
    public ServletOutputStream getOutputStream() {
        long maxBytes = chunkSize.getAsLong();
        return new ServletOutputStream() {
            @Override
            public void write(int value) throws IOException {
                write(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int from, int length) throws IOException {
                if (spool.size() >= maxBytes) {
                    aroundSending.accept(SpooledResponse.this::send);
                }
                if (!spool.offer(bytes, from, length)) {
                    // Without room on the disk, the work has to wait for the client after all.
                    send();
                    getResponse().getOutputStream().write(bytes, from, length);
                }
            }

            @Override
            public boolean isReady() {
                return true;
            }

            @Override
            public void setWriteListener(WriteListener listener) {
                throw new UnsupportedOperationException("A spooled answer is written by blocking");
            }
        };
    }

    @Override
    public void flushBuffer() {
        // A flush would commit the response while its body is still in the spool.
    }

    @Override
    public void resetBuffer() {
        super.resetBuffer();
        spool.close();
        spool = new Spool();
    }

    /** Sends what has been written so far, and returns once the client has taken it. */
    public void send() throws IOException {
        try (InputStream written = spool.read()) {
            spool = new Spool();
            written.transferTo(getResponse().getOutputStream());
        }
    }

    @Override
    public void close() {
        spool.close();
    }
}

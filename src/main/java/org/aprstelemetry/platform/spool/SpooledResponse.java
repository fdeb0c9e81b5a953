package org.aprstelemetry.platform.spool;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.Closeable;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.apache.catalina.connector.ClientAbortException;
import org.apache.commons.io.function.IOConsumer;
import org.jspecify.annotations.Nullable;

/** An answer that is written without waiting for the client. Once it is long, another thread begins to send it. */
public final class SpooledResponse extends HttpServletResponseWrapper implements Closeable {
    private static final Executor SENDERS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "answer-sender");
        thread.setDaemon(true);
        return thread;
    });

    private final HttpServletResponse client;
    private final IOConsumer<Spool> afterWrite;
    private Spool spool = new Spool();
    private @Nullable CompletableFuture<Void> sending;

    /** Takes what to do after each write, which may be to wait for the client after all. */
    public SpooledResponse(HttpServletResponse client, IOConsumer<Spool> afterWrite) {
        super(client);
        this.client = client;
        this.afterWrite = afterWrite;
    }

    @Override
    public ServletOutputStream getOutputStream() {
        return new ServletOutputStream() {
            @Override
            public void write(int value) throws IOException {
                write(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int from, int length) throws IOException {
                if (sending == null && spool.backlog() + length > Spool.IN_MEMORY) {
                    sending = CompletableFuture.runAsync(SpooledResponse.this::send, SENDERS);
                }
                spool.put(bytes, from, length);
                afterWrite.accept(spool);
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
        // The sender flushes as the client's buffer fills, and at the end.
    }

    @Override
    public boolean isCommitted() {
        return sending != null || super.isCommitted();
    }

    @Override
    public void resetBuffer() {
        super.resetBuffer();
        spool.close();
        spool = new Spool();
    }

    /** Returns once the client has all of the answer. Else it throws, so that the client sees its connection break. */
    public void finish() throws IOException {
        spool.end();
        if (sending == null) {
            send();
        } else {
            sending.join();
        }
        if (spool.isClosed()) {
            throw new ClientAbortException("The answer was given up");
        }
    }

    /** The response is the container's again once this returns, so it waits for the sender to let go. */
    @Override
    public void close() {
        spool.close();
        if (sending != null) {
            sending.join();
        }
    }

    private void send() {
        try {
            for (byte[] piece = spool.take(); piece != null; piece = spool.take()) {
                client.getOutputStream().write(piece);
            }
        } catch (IOException gone) {
            // Closing the spool tells the writer.
            spool.close();
        }
    }
}

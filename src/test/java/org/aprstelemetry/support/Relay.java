package org.aprstelemetry.support;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.io.IOUtils;

/** A link on loopback, which can be slow, fail requests, or forget its connections without a word. */
public final class Relay implements AutoCloseable {
    private final ServerSocket server = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final AtomicInteger boots = new AtomicInteger();
    private volatile Duration delay = Duration.ZERO;
    private volatile boolean isSilent;
    private volatile String failing;

    public Relay(int target) throws IOException {
        threads.execute(() -> {
            try {
                while (true) {
                    Socket near = server.accept();
                    Socket far = new Socket(InetAddress.getLoopbackAddress(), target);
                    sockets.addAll(List.of(near, far));
                    int boot = boots.get();
                    threads.execute(() -> pass(near, far, boot, true));
                    threads.execute(() -> pass(far, near, boot, false));
                }
            } catch (IOException closed) {
                // The test is over.
            }
        });
    }

    public int port() {
        return server.getLocalPort();
    }

    /** The connections so far stay open on both sides, and carry nothing more. New ones work. */
    public void reboot() {
        boots.incrementAndGet();
    }

    /** While it is silent, no connection carries anything, and none that it has swallowed bytes of ever does again. */
    public void setSilent(boolean silent) {
        isSilent = silent;
    }

    /** Holds each request back for this long. */
    public void delay(Duration each) {
        delay = each;
    }

    /** Cuts the connection of each request that holds this text, or of none if it is null. */
    public void fail(String text) {
        failing = text;
    }

    @Override
    public void close() throws IOException {
        server.close();
        sockets.forEach(IOUtils::closeQuietly);
        threads.shutdown();
    }

    private void pass(Socket from, Socket to, int boot, boolean isRequest) {
        byte[] buffer = new byte[1 << 14];
        try {
            to.setTcpNoDelay(true);
            for (int count; (count = from.getInputStream().read(buffer)) >= 0; ) {
                String failed = failing;
                if (boot != boots.get() || isSilent) {
                    return;
                }
                if (isRequest && failed != null && new String(buffer, 0, count, ISO_8859_1).contains(failed)) {
                    from.close();
                    break;
                }
                Thread.sleep(isRequest ? delay.toMillis() : 0);
                to.getOutputStream().write(buffer, 0, count);
            }
            if (boot == boots.get() && !isSilent) {
                to.close();
            }
        } catch (IOException | InterruptedException closed) {
            // One side has hung up, or the test is over.
        }
    }
}

package org.aprstelemetry.support;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.io.IOUtils;

/** A router between the service and its database, on loopback, which can forget its connections without a word. */
public final class Relay implements AutoCloseable {
    private final ServerSocket server = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final AtomicInteger boots = new AtomicInteger();

    public Relay(int target) throws IOException {
        threads.execute(() -> {
            try {
                while (true) {
                    Socket near = server.accept();
                    Socket far = new Socket(InetAddress.getLoopbackAddress(), target);
                    sockets.addAll(List.of(near, far));
                    int boot = boots.get();
                    threads.execute(() -> pass(near, far, boot));
                    threads.execute(() -> pass(far, near, boot));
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

    @Override
    public void close() throws IOException {
        server.close();
        sockets.forEach(IOUtils::closeQuietly);
        threads.shutdown();
    }

    private void pass(Socket from, Socket to, int boot) {
        byte[] buffer = new byte[1 << 14];
        try {
            to.setTcpNoDelay(true);
            for (int count; (count = from.getInputStream().read(buffer)) >= 0 && boot == boots.get(); ) {
                to.getOutputStream().write(buffer, 0, count);
            }
            if (boot == boots.get()) {
                to.close();
            }
        } catch (IOException closed) {
            // One side has hung up.
        }
    }
}

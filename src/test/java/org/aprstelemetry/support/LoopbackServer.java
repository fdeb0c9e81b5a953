package org.aprstelemetry.support;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.stream.Stream;

/** Stands in for an APRS-IS server or a modem. */
public final class LoopbackServer implements AutoCloseable {
    private final ServerSocket server = new ServerSocket(0, 5, InetAddress.getLoopbackAddress());

    public LoopbackServer() throws IOException {}

    public String[] settings(String feed, String... more) {
        return Stream.concat(
                        Stream.of(
                                "--aprs." + feed + ".host=127.0.0.1",
                                "--aprs." + feed + ".port=" + server.getLocalPort()),
                        Stream.of(more))
                .toArray(String[]::new);
    }

    public Socket accept() throws IOException {
        return accept(Duration.ofMinutes(1));
    }

    public Socket accept(Duration patience) throws IOException {
        server.setSoTimeout((int) patience.toMillis());
        Socket link = server.accept();
        link.setTcpNoDelay(true);
        link.setSoTimeout(60_000);
        return link;
    }

    /** Sends each byte in a TCP segment of its own. */
    public static void trickle(Socket link, byte[] bytes) throws IOException, InterruptedException {
        for (byte each : bytes) {
            link.getOutputStream().write(each);
            Thread.sleep(1);
        }
    }

    @Override
    public void close() throws IOException {
        server.close();
    }
}

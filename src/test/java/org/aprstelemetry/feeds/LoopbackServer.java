package org.aprstelemetry.feeds;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.stream.Stream;

/** Stands in for an APRS-IS server or a modem. */
final class LoopbackServer implements AutoCloseable {
    private final ServerSocket server = new ServerSocket(0, 5, InetAddress.getLoopbackAddress());

    LoopbackServer() throws IOException {
        server.setSoTimeout(60_000);
    }

    String[] settings(String feed, String... more) {
        return Stream.concat(
                        Stream.of(
                                "--aprs." + feed + ".host=127.0.0.1",
                                "--aprs." + feed + ".port=" + server.getLocalPort()),
                        Stream.of(more))
                .toArray(String[]::new);
    }

    Socket accept() throws IOException {
        Socket link = server.accept();
        link.setTcpNoDelay(true);
        link.setSoTimeout(60_000);
        return link;
    }

    /** Sends each byte in a TCP segment of its own. */
    static void trickle(Socket link, byte[] bytes) throws IOException, InterruptedException {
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

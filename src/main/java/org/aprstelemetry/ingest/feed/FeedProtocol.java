package org.aprstelemetry.ingest.feed;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.function.Consumer;

/** A protocol that delivers packets over TCP. */
interface FeedProtocol {
    /** The feed's name in the health endpoint and in metrics. */
    String name();

    String host();

    int port();

    /** The read timeout: how long the connection may be silent before it counts as dead. */
    Duration silence();

    /** Whether the other side sends something even when no packet is heard, so that silence shows a dead link. */
    boolean hasHeartbeat();

    /** Reads until the server disconnects, and passes on each packet in TNC2 form and each server warning. */
    void readPackets(InputStream in, OutputStream out, Consumer<byte[]> packets, Consumer<String> warnings)
            throws IOException;
}

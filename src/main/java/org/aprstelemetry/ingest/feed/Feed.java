package org.aprstelemetry.ingest.feed;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.function.Consumer;

/** A protocol that delivers packets over TCP. */
interface Feed {
    /** As health and metrics name it. */
    String name();

    String host();

    int port();

    /** How long a link may be silent before it counts as dead. */
    Duration silence();

    /** Talks until the other side hangs up, and hands over each packet in TNC2 form, and what it warns of. */
    void converse(InputStream in, OutputStream out, Consumer<byte[]> packets, Consumer<String> warnings)
            throws IOException;
}

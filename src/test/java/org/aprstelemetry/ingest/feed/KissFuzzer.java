package org.aprstelemetry.ingest.feed;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;

/** What must hold for any bytes from a modem. Jazzer calls this, and so do the tests. */
public final class KissFuzzer {
    private KissFuzzer() {}

    public static void fuzzerTestOneInput(byte[] stream) throws IOException {
        new KissFeed("", 0, Duration.ZERO)
                .readPackets(
                        new ByteArrayInputStream(stream),
                        OutputStream.nullOutputStream(),
                        packet -> assertThat(new String(packet, ISO_8859_1))
                                .matches("(?s)[\\w-]{1,9}>[\\w-]{1,9}(,[\\w-]{1,9}\\*?){0,8}:.*"),
                        warning -> {});
    }
}

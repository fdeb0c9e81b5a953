package org.aprstelemetry.ingest.feed;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.function.Consumer;
import org.aprstelemetry.codec.Ax25Frame;
import org.aprstelemetry.codec.KissFrameReader;
import org.aprstelemetry.ingest.logfile.LogEntry;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * A KISS-over-TCP client, configured under {@code aprs.kiss}.
 *
 * @param port 8001 is Dire Wolf's default
 * @param silence the read timeout; KISS has no heartbeat, so a channel that is just quiet this long also reconnects
 */
@ConfigurationProperties("aprs.kiss")
record KissFeed(
        @DefaultValue("") String host,
        @DefaultValue("8001") int port,
        @DefaultValue("30m") Duration silence) implements FeedProtocol {
    @Override
    public String name() {
        return "kiss";
    }

    @Override
    public boolean hasHeartbeat() {
        return false;
    }

    @Override
    public void readPackets(InputStream in, OutputStream out, Consumer<byte[]> packets, Consumer<String> warnings)
            throws IOException {
        // A frame that is cut off is still long enough to be rejected as an overlong packet.
        KissFrameReader frames = new KissFrameReader(in, LogEntry.MAX_LINE_BYTES + 128);
        for (byte[] frame = frames.next(); frame != null; frame = frames.next()) {
            byte[] packet = Ax25Frame.toTnc2(frame);
            if (packet != null) {
                packets.accept(packet);
            }
        }
    }
}

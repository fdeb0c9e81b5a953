package org.aprstelemetry.ingest.feed;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.micrometer.core.instrument.Counter;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.aprstelemetry.codec.Message;
import org.aprstelemetry.codec.Packet;
import org.aprstelemetry.codec.PacketDecoder;
import org.aprstelemetry.codec.PacketType;

/** Keeps out the live packets whose text has {@code !x!}, by which APRS 1.2 lets a sender ask not to be archived. */
final class NoArchiveFilter implements Consumer<byte[]> {
    private static final String MARK = "!x!";

    private final Consumer<byte[]> next;
    private final Counter refused;

    NoArchiveFilter(Consumer<byte[]> next, Counter refused) {
        this.next = next;
        this.refused = refused;
    }

    @Override
    public void accept(byte[] packet) {
        if (new String(packet, ISO_8859_1).contains(MARK) && hasMarkInText(PacketDecoder.UNLIMITED.decode(packet))) {
            refused.increment();
        } else {
            next.accept(packet);
        }
    }

    /** Telemetry and compressed positions spell the mark by chance. In a packet that is not understood, it counts. */
    private static boolean hasMarkInText(Packet packet) {
        Message message = packet.message();
        return packet.error() != null
                || packet.type() == PacketType.OTHER
                || Stream.of(packet.comment(), packet.status(), message == null ? null : message.text())
                        .anyMatch(text -> text != null && text.contains(MARK));
    }
}

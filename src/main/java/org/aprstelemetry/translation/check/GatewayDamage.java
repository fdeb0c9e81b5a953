package org.aprstelemetry.translation.check;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.aprstelemetry.codec.Header;
import org.aprstelemetry.codec.Packet;

/** Tells when a packet that cannot be read was probably garbled on its way, although no sound copy of it is at hand. */
final class GatewayDamage {

    private static final String MIC_E_TYPES = "`'\u001C\u001D";

    /** Beacons of one kind from one place start with the same bytes, and those of one object with its name. */
    private static final int START_OF_BEACON = 6;

    private static final int START_OF_OBJECT = 10;

    /** Beyond this many, a packet is judged without the others, which bounds the memory. */
    private static final int MAX_STARTS = 50_000;

    private final Set<Integer> soundStarts = new HashSet<>();

    void add(byte[] raw, Packet packet) {
        if (packet.error() == null && packet.header() != null && soundStarts.size() < MAX_STARTS) {
            soundStarts.add(startOf(raw, packet, packet.header()));
        }
    }

    /** Returns why a gateway is suspected, if it is. {@code count} is how many of the station's packets have the error. */
    Optional<String> explain(byte[] raw, Packet packet, int count) {
        Header header = packet.header();
        if (packet.error() == null
                || header == null
                || packet.informationStart() == 0
                || !header.via().contains("qA")) {
            return Optional.empty();
        }
        if (MIC_E_TYPES.indexOf(raw[packet.informationStart()]) >= 0) {
            return Optional.of("Mic-E has bytes that gateways often lose or change");
        }
        return count == 1 && soundStarts.contains(startOf(raw, packet, header))
                ? Optional.of("The station's other packets of this kind are sound")
                : Optional.empty();
    }

    private static int startOf(byte[] raw, Packet packet, Header header) {
        int start = packet.informationStart();
        int length = raw[start] == ';' ? START_OF_OBJECT : START_OF_BEACON;
        return Objects.hash(header.source(), Arrays.hashCode(Arrays.copyOfRange(raw, start, start + length)));
    }
}

package org.aprstelemetry.codec;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one packet says. For a third-party packet, every part describes the inner one.
 *
 * @param header absent when the line is a bare telemetry block or its header is broken
 * @param type absent when there is an error
 * @param station whom the data is about: the source, an object's or item's name, a definition's addressee
 * @param killed whether an object or item is withdrawn
 * @param informationStart the offset of the information field, which copies heard by other paths have in common
 * @param spans the parts of the packet as byte ranges; empty unless an explanation was asked for
 */
public record Packet(
        @Nullable Header header,
        @Nullable PacketType type,
        @Nullable String station,
        @Nullable PacketTime timestamp,
        @Nullable Position position,
        boolean killed,
        @Nullable String comment,
        @Nullable Telemetry telemetry,
        @Nullable Definition definition,
        @Nullable Message message,
        @Nullable String status,
        @Nullable Weather weather,
        @Nullable Notice error,
        List<Notice> warnings,
        int informationStart,
        List<Span> spans) {

    /** The position, unless it is the placeholder of a tracker that has no fix. */
    public @Nullable Position fix() {
        return position != null && position.hasFix() ? position : null;
    }
}

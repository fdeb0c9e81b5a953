package org.aprstelemetry.ingest;

import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.aprstelemetry.codec.Notice;
import org.aprstelemetry.codec.Packet;
import org.aprstelemetry.codec.PacketTime;
import org.aprstelemetry.codec.PacketType;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.order.TimestampResolver;
import org.aprstelemetry.storage.reception.Reception;

/** Notices a log whose times were taken for UTC, although they lie whole hours from its senders' UTC timestamps. */
final class LocalTimeDetector {
    /** A packet arrives this soon after its timestamp, which may lack the seconds. */
    private static final long MAX_DELAY = 3 * Micros.MINUTE;

    /** A few zones lie half an hour off. */
    private static final long ZONE_STEP = 30 * Micros.MINUTE;

    private static final long MAX_OFFSET = 14 * Micros.HOUR;

    private final Map<Long, Long> packetsByOffset = new HashMap<>();
    private long stamped;

    /** Takes a reception whose time had no zone. */
    void accept(Reception reception) {
        Packet packet = reception.packet();
        PacketTime stamp = packet.timestamp();
        if (stamp == null || stamp.form() == '/' || packet.type() != PacketType.POSITION) {
            return;
        }
        stamped++;
        long lag = reception.receivedAt() - TimestampResolver.nearest(stamp, reception.receivedAt());
        long offset = Math.round(lag / (double) ZONE_STEP) * ZONE_STEP;
        if (offset != 0 && Math.abs(offset) <= MAX_OFFSET && Math.abs(lag - offset) <= MAX_DELAY) {
            packetsByOffset.merge(offset, 1L, Long::sum);
        }
    }

    /** Some senders stamp local time by mistake, so most of the stamped packets must be off. */
    Optional<Notice> warning() {
        long offPackets =
                packetsByOffset.values().stream().mapToLong(Long::longValue).sum();
        return packetsByOffset.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .filter(any -> 2 * offPackets > stamped)
                .map(most -> ZoneOffset.ofTotalSeconds((int) (most.getKey() / Micros.SECOND)))
                .map(offset -> new Notice(
                        "times-look-local",
                        "The log's times have no zone and were taken as UTC, but they lie " + offset
                                + " from the senders' own timestamps. If they are local, take this import back, set timezone to yours or to "
                                + offset + ", and import again"));
    }
}

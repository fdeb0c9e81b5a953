package org.aprstelemetry.stations;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import org.aprstelemetry.codec.Packet;
import org.aprstelemetry.codec.PacketTime;
import org.aprstelemetry.codec.Position;
import org.aprstelemetry.platform.database.Micros;
import org.jspecify.annotations.Nullable;

/**
 * One packet as it arrived. Times are microseconds since 1970.
 *
 * @param timed whether the time is true; without one it tells only the order of the lines
 */
@SuppressWarnings("ArrayRecordComponent") // Passed along, never compared.
public record Reception(String key, long receivedAt, boolean timed, byte[] raw, Packet packet) {
    /** How late a position can be. Under an hour, so that a clock set to the wrong zone is not taken for delay. */
    public static final long LATEST = 50 * Micros.MINUTE;

    public Reception(long receivedAt, boolean timed, byte[] raw, Packet packet) {
        this(StationKey.of(packet), receivedAt, timed, raw, packet);
    }

    String name() {
        return requireNonNullElse(packet.station(), StationKey.NOBODY);
    }

    /** Where it puts its station, if anywhere. */
    public @Nullable Position fix() {
        return packet.killed() ? null : packet.fix();
    }

    /** The packet's own timestamp where that is believable, else its arrival. */
    public long sentAt() {
        PacketTime timestamp = packet.timestamp();
        Instant sent = timestamp == null || !timed ? null : timestamp.latestUpTo(Micros.toInstant(receivedAt));
        return sent == null || receivedAt - Micros.of(sent) > LATEST ? receivedAt : Micros.of(sent);
    }
}

package org.aprstelemetry.stations;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.aprstelemetry.codec.Packet;
import org.aprstelemetry.codec.PacketType;
import org.aprstelemetry.codec.Position;
import org.aprstelemetry.platform.database.Micros;
import org.jspecify.annotations.Nullable;

/** What a batch changes in a station's row. */
record StationChange(
        String key,
        String name,
        long lastHeard,
        long revision,
        @Nullable Long killedAt,
        @Nullable Long aliveAt,
        Latest position,
        Latest status,
        Latest weather) {

    /** The newest packet of one kind. Every part is null when the batch has none that is newer than the stored one. */
    record Latest(@Nullable Long time, @Nullable Reception reception) {
        static final Latest UNCHANGED = new Latest(null, null);

        byte @Nullable [] packet() {
            return reception == null ? null : reception.raw();
        }

        @Nullable
        Double latitude() {
            Position fix = reception == null ? null : reception.fix();
            return fix == null ? null : fix.latitude();
        }

        @Nullable
        Double longitude() {
            Position fix = reception == null ? null : reception.fix();
            return fix == null ? null : fix.longitude();
        }
    }

    static StationChange of(StationBatch batch) {
        List<Reception> receptions = batch.receptions();
        Sighting position = batch.position();
        // Of several spellings the least is kept, which has the most capitals and does not depend on their order.
        String name = receptions.stream()
                .map(Reception::name)
                .min(Comparator.naturalOrder())
                .orElseThrow();
        return new StationChange(
                batch.key(),
                name,
                receptions.get(receptions.size() - 1).receivedAt(),
                batch.revision(),
                latest(receptions, StationState.NEVER, Packet::killed).time(),
                aliveAt(receptions),
                position == null ? Latest.UNCHANGED : new Latest(position.time(), position.reception()),
                latest(receptions, batch.stored().statusTime(), packet -> packet.status() != null),
                latest(receptions, batch.stored().weatherTime(), packet -> packet.weather() != null));
    }

    /** A live report just after a kill may be a late copy, so it revives its object only a minute on. */
    private static @Nullable Long aliveAt(List<Reception> receptions) {
        Reception alive = latest(
                        receptions,
                        StationState.NEVER,
                        packet -> (packet.type() == PacketType.OBJECT || packet.type() == PacketType.ITEM)
                                && !packet.killed())
                .reception();
        return alive == null ? null : alive.sentAt() - (alive.timed() ? Micros.MINUTE : 0);
    }

    private static Latest latest(List<Reception> receptions, long storedTime, Predicate<Packet> kind) {
        Latest latest = Latest.UNCHANGED;
        for (Reception reception : receptions) {
            if (kind.test(reception.packet()) && reception.sentAt() >= requireNonNullElse(latest.time(), storedTime)) {
                latest = new Latest(reception.sentAt(), reception);
            }
        }
        return latest;
    }
}

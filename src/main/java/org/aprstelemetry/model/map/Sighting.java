package org.aprstelemetry.model.map;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.naturalOrder;
import static java.util.Comparator.nullsFirst;

import java.util.Comparator;
import org.aprstelemetry.codec.Position;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.order.Arrival;
import org.aprstelemetry.model.order.PacketContent;
import org.aprstelemetry.model.order.Transmission;
import org.aprstelemetry.model.order.TransmissionKind;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a map knows of a station: that it was heard, where it was, or that it was killed.
 *
 * @param time in microseconds since 1970
 * @param kind with {@code rank}, orders the fixes of one moment as their transmissions are ordered
 * @param owner the sender of an object or item
 */
public record Sighting(
        long time,
        Type type,
        int kind,
        int rank,
        @Nullable String owner,
        @Nullable MapPosition position) {

    public enum Type {
        /** Any reception, to the second. That of an object has its position, since a repeat makes no transmission. */
        HEARD,
        /** A reception that kills an object. Its position tells which object of that name is meant. */
        HEARD_KILL,
        /** A transmission with a position. */
        FIX,
        /** A transmission that kills an object or item. */
        KILL
    }

    private static final Comparator<Sighting> AT_ONE_TIME = comparing(Sighting::type)
            .thenComparingInt(Sighting::kind)
            .thenComparingInt(Sighting::rank)
            .thenComparing(Sighting::owner, nullsFirst(naturalOrder()))
            .thenComparing(
                    Sighting::position,
                    nullsFirst(comparingDouble(MapPosition::latitude).thenComparingDouble(MapPosition::longitude)));

    /** The order of time. Sightings that tie in it are the same one. */
    public static final Comparator<Sighting> ORDER =
            (a, b) -> a.time != b.time ? Long.compare(a.time, b.time) : AT_ONE_TIME.compare(a, b);

    /** For a reception whose packet may have expired, from what its transmission keeps of it. */
    public static Sighting heard(Arrival arrival) {
        return heard(arrival, arrival.content().fix());
    }

    /** Takes the packet's position, which the content of a kill does not have. */
    public static Sighting heard(Arrival arrival, @Nullable Position fix) {
        PacketContent content = arrival.content();
        MapPosition position = content.owner() == null || fix == null ? null : MapPosition.of(fix);
        return new Sighting(
                wholeSecond(arrival.at()),
                content.killed() ? Type.HEARD_KILL : Type.HEARD,
                0,
                0,
                content.owner(),
                position);
    }

    /** Returns null for a transmission that neither places its station nor kills it. */
    public static @Nullable Sighting of(Transmission sent) {
        PacketContent content = sent.content();
        Position fix = content.fix();
        return fix == null && !content.killed()
                ? null
                : new Sighting(
                        sent.time(),
                        fix == null ? Type.KILL : Type.FIX,
                        TransmissionKind.TRANSMITTED.indexOf(sent.kind()),
                        sent.rank(),
                        content.owner(),
                        fix == null ? null : MapPosition.of(fix));
    }

    /** This one as a later hour carries it over, where it has no others of its moment to be ordered among. */
    public Sighting carriedOver() {
        return new Sighting(time, type, 0, 0, owner, position);
    }

    public static long wholeSecond(long micros) {
        return micros - Math.floorMod(micros, Micros.SECOND);
    }

    /** Whether it comes from a transmission, and so holds until the next one. */
    public boolean isTransmitted() {
        return type == Type.FIX || type == Type.KILL;
    }
}

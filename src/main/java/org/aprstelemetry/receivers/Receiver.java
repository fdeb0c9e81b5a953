package org.aprstelemetry.receivers;

import java.time.Instant;
import java.util.Optional;
import org.aprstelemetry.balloon.Earth;
import org.aprstelemetry.codec.Position;
import org.aprstelemetry.codec.Signal;
import org.aprstelemetry.platform.database.Micros;
import org.aprstelemetry.receptions.Reception;
import org.jspecify.annotations.Nullable;

/**
 * A gateway that heard a station. A repeated packet tells only of the digipeater's reach, so distance and signal are
 * those of direct ones.
 *
 * @param station the gateway's callsign, or (local) for packets that came from a modem or a TNC's log
 * @param packets how many it heard
 * @param direct how many of those came by no digipeater
 * @param first when it heard the first
 * @param last when it heard the last
 * @param position where the gateway last said that it is
 * @param maxDistanceKm from there to the farthest fix
 * @param signal the best of each figure that it reported
 */
record Receiver(
        String station,
        long packets,
        long direct,
        Instant first,
        Instant last,
        @Nullable Position position,
        @Nullable Double maxDistanceKm,
        @Nullable Signal signal) {

    /** What one reception says. Takes the place that it was sent from, where the packet tells. */
    static Receiver of(Hearing hearing, Reception reception, @Nullable Position gateway, @Nullable Position sender) {
        Instant at = Micros.toInstant(reception.receivedAt());
        Double km = gateway == null || sender == null || !hearing.direct()
                ? null
                : Math.round(Earth.metres(
                                        gateway.latitude(), gateway.longitude(), sender.latitude(), sender.longitude())
                                / 100)
                        / 10.0;
        return new Receiver(
                hearing.receiver(),
                1,
                hearing.direct() ? 1 : 0,
                at,
                at,
                gateway,
                km,
                hearing.direct() ? reception.packet().signal() : null);
    }

    Receiver and(Receiver other) {
        return new Receiver(
                station,
                packets + other.packets,
                direct + other.direct,
                first.isBefore(other.first) ? first : other.first,
                last.isAfter(other.last) ? last : other.last,
                position,
                greater(maxDistanceKm, other.maxDistanceKm),
                signal == null || other.signal == null
                        ? Optional.ofNullable(signal).orElse(other.signal)
                        : new Signal(
                                greater(signal.rssiDbm(), other.signal.rssiDbm()),
                                greater(signal.snrDb(), other.signal.snrDb())));
    }

    private static @Nullable Double greater(@Nullable Double one, @Nullable Double other) {
        return one == null || (other != null && other > one) ? other : one;
    }
}

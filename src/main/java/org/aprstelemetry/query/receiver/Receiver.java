package org.aprstelemetry.query.receiver;

import java.time.Instant;
import org.aprstelemetry.codec.Position;
import org.aprstelemetry.codec.Signal;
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
        @Nullable Signal signal) {}

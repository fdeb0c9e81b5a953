package org.aprstelemetry.query.receiver;

import java.time.Instant;
import org.aprstelemetry.codec.Position;
import org.aprstelemetry.codec.Signal;
import org.jspecify.annotations.Nullable;

/**
 * A gateway that heard a station. Distance and signal come only from packets that it heard directly, because a
 * digipeated packet shows only the digipeater's range.
 *
 * @param station the gateway's callsign, or (local) for packets that came from a modem or a TNC's log
 * @param packets how many packets it heard
 * @param direct how many of those packets it heard without a digipeater
 * @param first when it heard the first packet
 * @param last when it heard the last packet
 * @param position the gateway's last reported position
 * @param maxDistanceKm the distance from that position to the farthest fix
 * @param signal the best RSSI and the best SNR that it reported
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

package org.aprstelemetry.storage.reception;

import org.aprstelemetry.codec.Packet;
import org.aprstelemetry.model.StationKey;
import org.aprstelemetry.model.order.Arrival;
import org.aprstelemetry.model.order.TimeSource;
import org.aprstelemetry.storage.origin.Origin;

/**
 * One packet as it arrived, together with its decoded form.
 *
 * @param key the key of the station that the packet is about
 * @param receivedAt in microseconds since 1970
 * @param origin the id of its {@link Origin}
 */
@SuppressWarnings("ArrayRecordComponent") // Passed along, never compared.
public record Reception(String key, long receivedAt, TimeSource timing, int origin, byte[] raw, Packet packet) {
    public Reception(long receivedAt, TimeSource timing, int origin, byte[] raw, Packet packet) {
        this(StationKey.of(packet), receivedAt, timing, origin, raw, packet);
    }

    /** Whether the packet could be decoded and names a station. */
    public boolean isUsable() {
        return packet.error() == null && !key.equals(StationKey.NO_STATION);
    }

    /** The same reception under the key that an earlier decoder gave it. */
    Reception storedUnder(String storedKey) {
        return new Reception(storedKey, receivedAt, timing, origin, raw, packet);
    }

    public Arrival arrival() {
        return Arrival.of(receivedAt, timing, raw, packet);
    }
}

package org.aprstelemetry.model.order;

import static java.util.Comparator.comparingLong;

import java.util.Comparator;
import java.util.List;
import org.aprstelemetry.codec.Packet;

/**
 * The parts of a reception that {@link TransmitOrder} needs.
 *
 * @param at the arrival time
 * @param digest a hash that identifies the reception; {@link #UNKNOWN} for rows converted from storage format 1
 */
public record Arrival(long at, TimeSource timing, int digest, PacketContent content) {
    public static final int UNKNOWN = 0;

    /**
     * Receptions with equal times are sorted by content, so the order of a log's lines does not matter. The fullest
     * comes first, because the first copy's content stands, and a garbled copy has lost some.
     */
    static final Comparator<Arrival> ORDER = comparingLong(Arrival::at)
            .thenComparing(arrival -> arrival.content.kind())
            .thenComparingInt(arrival -> arrival.content.counter())
            .thenComparing(Arrival::timing)
            .thenComparingInt(arrival -> -arrival.content.parts())
            .thenComparingLong(arrival -> arrival.content.fingerprint())
            .thenComparingInt(Arrival::digest);

    public static Arrival of(long at, TimeSource timing, byte[] raw, Packet packet) {
        return new Arrival(at, timing, digest(at, raw), PacketContent.of(raw, packet));
    }

    /** Returns this reception without its content, for a packet that belongs to another station. */
    public Arrival withoutContent() {
        return new Arrival(at, timing, digest, PacketContent.NOTHING);
    }

    /** How many of these arrivals, which are in the order of time, came before a moment. */
    public static int countBefore(List<Arrival> arrivals, long moment) {
        int low = 0;
        int high = arrivals.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (arrivals.get(middle).at() < moment) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private static int digest(long at, byte[] raw) {
        return Long.hashCode(Fingerprint.add(Fingerprint.EMPTY ^ at, raw, 0, raw.length)) | 1;
    }

    /** Whether both are the same reception. Without a digest, the time and the type of packet are compared. */
    public boolean isSameAs(Arrival other) {
        boolean alike = content.telemetry() == null
                ? other.content.fix() != null
                        || (other.content.kind() == TransmissionKind.POSITION && other.content.hasMeasurements())
                : other.content.telemetry() != null && content.counter() == other.content.counter();
        return at == other.at && (digest == UNKNOWN ? alike : digest == other.digest);
    }
}

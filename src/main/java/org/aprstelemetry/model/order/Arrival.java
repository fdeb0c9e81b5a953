package org.aprstelemetry.model.order;

import static java.util.Comparator.comparingLong;

import java.util.Comparator;
import org.aprstelemetry.codec.Packet;

/**
 * A reception, as far as the decision cares.
 *
 * @param at when it arrived
 * @param digest tells it from the station's other receptions; {@link #UNKNOWN} in what format 1 stored
 */
public record Arrival(long at, TimeSource timing, int digest, PacketContent content) {
    public static final int UNKNOWN = 0;

    /** Receptions of one moment go by what they say, so that the order of a log's lines makes no difference. */
    static final Comparator<Arrival> ORDER = comparingLong(Arrival::at)
            .thenComparing(arrival -> arrival.content.kind())
            .thenComparingInt(arrival -> arrival.content.counter())
            .thenComparing(Arrival::timing)
            .thenComparingLong(arrival -> arrival.content.fingerprint())
            .thenComparingInt(Arrival::digest);

    public static Arrival of(long at, TimeSource timing, byte[] raw, Packet packet) {
        return new Arrival(at, timing, digest(at, raw), PacketContent.of(raw, packet));
    }

    /** The same reception, if it said nothing of this station. */
    public Arrival silenced() {
        return new Arrival(at, timing, digest, PacketContent.NOTHING);
    }

    private static int digest(long at, byte[] raw) {
        return Long.hashCode(Fingerprint.add(Fingerprint.EMPTY ^ at, raw, 0, raw.length)) | 1;
    }

    /** Whether both stand for one reception. Where the digest is unknown, the moment and the sort of packet must do. */
    public boolean isSameAs(Arrival other) {
        boolean alike = content.telemetry() == null
                ? other.content.fix() != null
                        || (other.content.kind() == TransmissionKind.POSITION && other.content.measures())
                : other.content.telemetry() != null && content.counter() == other.content.counter();
        return at == other.at && (digest == UNKNOWN ? alike : digest == other.digest);
    }
}

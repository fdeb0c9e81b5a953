package org.aprstelemetry.model.order;

import static java.util.Comparator.comparingLong;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * One packet that a station sent, however often it was received.
 *
 * @param first the first reception, whose content is the one that is kept
 * @param time the best estimate of the transmit time
 * @param rank orders the transmissions that have the same kind and time
 * @param late whether it arrived after a packet that was sent later
 * @param unchanged whether its content is the same as that of the previous transmission
 * @param copies the arrival times of further copies; kept only for a packet with measurements
 */
public record Transmission(
        Arrival first,
        long time,
        int rank,
        boolean late,
        boolean unchanged,
        List<Long> copies,
        CounterContinuity continuity) {
    /** The order of a station's history. */
    public static final Comparator<Transmission> ORDER = comparingLong(Transmission::time)
            .thenComparing(Transmission::kind)
            .thenComparingInt(Transmission::rank)
            .thenComparingInt(transmission -> transmission.first.digest());

    /** A provisional transmission, which assumes that the reception is new and was sent when it arrived. */
    public static Transmission of(Arrival arrival) {
        return new Transmission(arrival, arrival.at(), 0, false, false, List.of(), CounterContinuity.UNBROKEN);
    }

    public PacketContent content() {
        return first.content();
    }

    public TransmissionKind kind() {
        return content().kind();
    }

    /** When its first copy arrived. */
    public long arrival() {
        return first.at();
    }

    /** When its last copy arrived. */
    public long lastHeard() {
        return copies.isEmpty() ? arrival() : copies.get(copies.size() - 1);
    }

    /** Its sequence counter, or a negative number if it has none. */
    public int counter() {
        return content().counter();
    }

    boolean timed() {
        return first.timing() != TimeSource.ABSENT;
    }

    Transmission placed(long newTime, int newRank, boolean isLate, boolean isUnchanged) {
        return new Transmission(first, newTime, newRank, isLate, isUnchanged, copies, continuity);
    }

    Transmission withCopies(List<Long> arrivals) {
        return new Transmission(first, time, rank, late, unchanged, arrivals, continuity);
    }

    Transmission heardAgain(long at) {
        return withCopies(Stream.concat(copies.stream(), Stream.of(at)).sorted().toList());
    }

    Transmission with(CounterContinuity newContinuity) {
        return new Transmission(first, time, rank, late, unchanged, copies, newContinuity);
    }
}

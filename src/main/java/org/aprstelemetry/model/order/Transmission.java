package org.aprstelemetry.model.order;

import static java.util.Comparator.comparingLong;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * One thing that a station sent.
 *
 * @param first its first reception, whose content stands
 * @param time when it was sent, as well as can be told
 * @param rank orders the transmissions of one kind and time
 * @param late whether it arrived after a successor
 * @param unchanged whether it says just what the one before it did
 * @param copies when its further copies arrived; kept only if it measures something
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

    /** A reception that is taken at face value: new, and sent when it arrived. */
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

    Transmission with(CounterContinuity judged) {
        return new Transmission(first, time, rank, late, unchanged, copies, judged);
    }
}

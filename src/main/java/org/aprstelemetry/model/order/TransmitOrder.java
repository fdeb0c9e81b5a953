package org.aprstelemetry.model.order;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.TimeRange;

/**
 * Turns a station's receptions into its transmissions.
 *
 * <p>Receptions are taken in the order of their arrival. {@link CopyDetector} says whether each is new. If so, {@link SenderClock}
 * says between which times it was sent, {@link SequenceCounter} looks for its gap there, and failing both it was sent when it
 * arrived. Each is judged by its {@link PacketContext} alone, and is not moved by a later one.
 */
public final class TransmitOrder {
    /** How many transmissions back a packet is compared, which bounds the work for a station that sends every second. */
    public static final int DEPTH = 1000;

    /** How many of the receptions after a packet bear witness to it. Until they have come, it may be decided anew. */
    public static final int AHEAD = 16;

    /** How many samples on either side of a change are needed to judge the {@link CounterContinuity} of all that it touches. */
    public static final int MARGIN = PacketContext.RECENT + 4;

    /** An unchanged beacon is kept once in each such part of the day, so that a station's past shows that it was there. */
    private static final long BEACON_PERIOD = 6 * Micros.HOUR;

    /** Beyond this many copies the list of them would grow without bound, so the next starts a new transmission. */
    private static final int MOST_COPIES = 1000;

    private final WorkingHistory history = new WorkingHistory();

    private TransmitOrder() {}

    /**
     * Decides a stretch of receptions. Deciding a history stretch by stretch gives the same as deciding it at once.
     *
     * @param known the transmissions in and around the stretch, as they were decided before. Those that came from the
     *     stretch's receptions are decided again. The others stay, also when their receptions are gone.
     * @return the same transmissions as they are now, and the new ones, by kind and then in transmit order
     */
    public static List<Transmission> decide(List<Transmission> known, ArrivalWindow stretch) {
        PreviousDecisions revision = PreviousDecisions.of(known, stretch);
        TransmitOrder order = new TransmitOrder();
        Deque<Transmission> standing = new ArrayDeque<>(revision.standing());
        List<Arrival> arrivals = new ArrayList<>(stretch.arrivals());
        for (int i = 0; i < arrivals.size() && arrivals.get(i).at() <= stretch.to(); i++) {
            while (!standing.isEmpty()
                    && standing.getFirst().arrival() <= arrivals.get(i).at()) {
                order.history.add(standing.removeFirst());
            }
            if (arrivals.get(i).content().kind() != TransmissionKind.OTHER) {
                order.sortMoment(arrivals, i);
                order.take(order.evidence(arrivals, i), revision);
            }
        }
        standing.forEach(order.history::add);
        order.judgeContinuity(TransmissionKind.BASE91, revision);
        order.judgeContinuity(TransmissionKind.CLASSIC, revision);
        return order.history.all();
    }

    private void take(PacketContext evidence, PreviousDecisions revision) {
        Transmission packet = evidence.packet();
        List<Transmission> past = evidence.past();
        TimeRange window = SenderClock.window(evidence);
        int index = WorkingHistory.countUpTo(past, window.toMicros());
        boolean unchanged = index > 0 && isUnchanged(packet, past.get(index - 1));
        if (unchanged && !packet.content().measures()) {
            if (!isTimeToKeepBeacon(past.get(index - 1).time(), window.toMicros())) {
                return;
            }
        } else if (countAsCopy(evidence)) {
            return;
        }
        CounterGap gap = SequenceCounter.gap(evidence, window);
        long time = gap == null ? window.toMicros() : gap.time();
        index = gap == null ? index : gap.index();
        history.add(packet.placed(time, WorkingHistory.rankAt(past, index, time), index < past.size(), unchanged)
                .withCopies(revision.standingCopies(packet.first())));
    }

    private boolean countAsCopy(PacketContext evidence) {
        Transmission original = CopyDetector.original(evidence);
        if (original == null || !original.content().measures()) {
            return original != null;
        }
        long now = evidence.packet().arrival();
        if (original.copies().size() >= MOST_COPIES && original.copies().get(MOST_COPIES - 1) <= now) {
            return false;
        }
        history.replace(original.heardAgain(now));
        return true;
    }

    /** Whether the packet says what the one before it did, and no packet of another kind has moved the station since. */
    private boolean isUnchanged(Transmission packet, Transmission before) {
        if (packet.content().fingerprint() != before.content().fingerprint()) {
            return false;
        }
        for (TransmissionKind kind : TransmissionKind.TRANSMITTED) {
            List<Transmission> others = history.withinReach(kind, packet.arrival());
            Transmission other = kind == packet.kind() || others.isEmpty() ? before : others.get(others.size() - 1);
            if (other.time() > before.time() && other.content().distance(packet.content()) > 0) {
                return false;
            }
        }
        return true;
    }

    /** The periods are those of the clock, so that where a log begins has no bearing on the months after. */
    private static boolean isTimeToKeepBeacon(long lastKept, long time) {
        return time - lastKept >= BEACON_PERIOD / 2
                && Math.floorDiv(time, BEACON_PERIOD) > Math.floorDiv(lastKept, BEACON_PERIOD);
    }

    private PacketContext evidence(List<Arrival> arrivals, int index) {
        Arrival arrival = arrivals.get(index);
        TransmissionKind kind = arrival.content().kind();
        List<Transmission> ahead = new ArrayList<>();
        for (Arrival next : arrivals.subList(index + 1, Math.min(arrivals.size(), index + 1 + AHEAD))) {
            if (next.content().kind() == kind && next.at() - arrival.at() <= Delays.MAX_DELAY) {
                ahead.add(Transmission.of(next));
            }
        }
        List<List<Transmission>> fuller = kind == TransmissionKind.POSITION
                ? List.of(
                        history.withinReach(TransmissionKind.BASE91, arrival.at()),
                        history.withinReach(TransmissionKind.WEATHER, arrival.at()))
                : List.of();
        return new PacketContext(Transmission.of(arrival), history.withinReach(kind, arrival.at()), fuller, ahead);
    }

    /**
     * A log with coarse times has several packets of a kind in one moment. They go on from the transmission before:
     * after a 6, counters 0 1 7 8 are taken as 7 8 0 1, and plain positions are taken from the nearest outwards.
     */
    private void sortMoment(List<Arrival> arrivals, int start) {
        Arrival first = arrivals.get(start);
        Predicate<Arrival> beside = other -> other.at() == first.at()
                && other.content().kind() == first.content().kind();
        int end = start + 1;
        if (end == arrivals.size() || (start > 0 && beside.test(arrivals.get(start - 1)))) {
            return;
        }
        while (end < arrivals.size() && beside.test(arrivals.get(end))) {
            end++;
        }
        List<Transmission> past = history.withinReach(first.content().kind(), first.at());
        if (end - start > 1 && !past.isEmpty()) {
            PacketContent last = past.get(past.size() - 1).content();
            arrivals.subList(start, end)
                    .sort(Comparator.<Arrival, Boolean>comparing(
                                    each -> each.content().counter() < last.counter())
                            .thenComparingInt(each -> each.content().counter())
                            .thenComparingDouble(each -> each.content().distance(last)));
        }
    }

    /** A sample is judged by those before it and the one after, so a change touches its neighbours on both sides. */
    private void judgeContinuity(TransmissionKind kind, PreviousDecisions revision) {
        List<Transmission> samples = history.of(kind);
        int first = WorkingHistory.countUpTo(samples, revision.earliestChange(samples) - 1) - 1;
        int end = WorkingHistory.countUpTo(samples, revision.stretch().to()) + PacketContext.RECENT + 1;
        for (int i = Math.max(0, first); i < Math.min(end, samples.size()); i++) {
            samples.set(i, samples.get(i).with(CounterContinuity.at(samples, i)));
        }
    }
}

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
 * <p>Receptions are processed in order of arrival. {@link CopyDetector} decides whether each one is new. If so, {@link
 * SenderClock} gives the range in which it was sent, and {@link SequenceCounter} looks for a counter gap in that range.
 * If neither helps, the arrival time is used. A decision depends only on the {@link OrderingContext}.
 */
public final class TransmitOrder {
    /** How many earlier transmissions a packet is compared with. This bounds the work for a very busy station. */
    public static final int MAX_LOOK_BACK = 1000;

    /** How many later receptions are used to decide a packet. Until they have arrived, the decision can change. */
    public static final int LOOK_AHEAD = 16;

    /** How many samples on each side of a change are needed to recompute {@link CounterContinuity} around it. */
    public static final int MARGIN = OrderingContext.RECENT + 4;

    /** An unchanged beacon is kept once in each period of this length, so the history shows the station was on air. */
    private static final long BEACON_PERIOD = 6 * Micros.HOUR;

    /** After this many copies the next one starts a new transmission, so that the list of copies stays bounded. */
    private static final int MAX_COPIES = 1000;

    private final WorkingHistory history = new WorkingHistory();

    private TransmitOrder() {}

    /**
     * Decides one window of receptions. Deciding a history window by window gives the same result as all at once.
     *
     * @param known the stored transmissions in and around the window. Those that came from the window's receptions are
     *     decided again. The others are kept, even if their receptions have been deleted.
     * @return the updated and the new transmissions, by kind and then in transmit order
     */
    public static List<Transmission> decide(List<Transmission> known, ArrivalWindow window) {
        PreviousDecisions previous = PreviousDecisions.of(known, window);
        TransmitOrder order = new TransmitOrder();
        Deque<Transmission> kept = new ArrayDeque<>(previous.kept());
        List<Transmission> arrivals = new ArrayList<>(window.arrivals().size());
        window.arrivals().forEach(arrival -> arrivals.add(Transmission.of(arrival)));
        for (int i = 0; i < arrivals.size() && arrivals.get(i).arrival() <= window.to(); i++) {
            while (!kept.isEmpty()
                    && kept.getFirst().arrival() <= arrivals.get(i).arrival()) {
                order.history.add(kept.removeFirst());
            }
            if (arrivals.get(i).kind() != TransmissionKind.OTHER) {
                order.sortSimultaneous(arrivals, i);
                order.decidePacket(order.contextOf(arrivals, i), previous);
            }
        }
        kept.forEach(order.history::add);
        order.updateContinuity(TransmissionKind.BASE91, previous);
        order.updateContinuity(TransmissionKind.CLASSIC, previous);
        return order.history.all();
    }

    private void decidePacket(OrderingContext context, PreviousDecisions previous) {
        Transmission packet = context.packet();
        List<Transmission> past = context.past();
        TimeRange sendRange = SenderClock.sendRange(context);
        int index = WorkingHistory.countUpTo(past, sendRange.toMicros());
        boolean unchanged = index > 0 && isUnchanged(packet, past.get(index - 1));
        if (unchanged && !packet.content().hasMeasurements() && !isNewFix(packet, past.get(index - 1))) {
            if (!isTimeToKeepBeacon(past.get(index - 1).time(), sendRange.toMicros())) {
                return;
            }
        } else if (countAsCopy(context)) {
            return;
        }
        CounterGap gap = SequenceCounter.gap(context, sendRange);
        long time = gap == null ? sendRange.toMicros() : gap.time();
        index = gap == null ? index : gap.index();
        history.add(packet.placed(time, WorkingHistory.rankAt(past, index, time), index < past.size(), unchanged)
                .withCopies(previous.keptCopies(packet.first())));
    }

    private boolean countAsCopy(OrderingContext context) {
        Transmission original = CopyDetector.original(context);
        if (original == null || !original.content().hasMeasurements()) {
            return original != null;
        }
        long now = context.packet().arrival();
        if (original.copies().size() >= MAX_COPIES && original.copies().get(MAX_COPIES - 1) <= now) {
            return false;
        }
        history.replace(original.heardAgain(now));
        return true;
    }

    /** Whether the packet repeats the previous one, and no packet of another kind has moved the station since. */
    private boolean isUnchanged(Transmission packet, Transmission before) {
        if (packet.content().fingerprint() != before.content().fingerprint()) {
            return false;
        }
        for (TransmissionKind kind : TransmissionKind.TRANSMITTED) {
            List<Transmission> others = history.comparableAt(kind, packet.arrival());
            Transmission other = kind == packet.kind() || others.isEmpty() ? before : others.get(others.size() - 1);
            if (other.time() > before.time() && other.content().distance(packet.content()) > 0) {
                return false;
            }
        }
        return true;
    }

    /**
     * Whether a repeat has a new timestamp that shows its tracker at rest. A timestamp with seconds comes from a GPS. One
     * without is mostly a fixed station's clock, so only the first such repeat counts.
     */
    private static boolean isNewFix(Transmission packet, Transmission before) {
        PacketContent content = packet.content();
        return content.fix() != null
                && !content.object()
                && content.hasOtherTimestampThan(before.content())
                && (SenderClock.resolution(packet) == 0 || !before.unchanged());
    }

    /** The periods are aligned to UTC, so the beacons that are kept do not depend on where a log begins. */
    private static boolean isTimeToKeepBeacon(long lastKept, long time) {
        return time - lastKept >= BEACON_PERIOD / 2
                && Math.floorDiv(time, BEACON_PERIOD) > Math.floorDiv(lastKept, BEACON_PERIOD);
    }

    private OrderingContext contextOf(List<Transmission> arrivals, int index) {
        Transmission packet = arrivals.get(index);
        TransmissionKind kind = packet.kind();
        List<Transmission> ahead = new ArrayList<>(Math.min(LOOK_AHEAD, arrivals.size() - index));
        for (Transmission next : arrivals.subList(index + 1, Math.min(arrivals.size(), index + 1 + LOOK_AHEAD))) {
            if (next.kind() == kind && next.arrival() - packet.arrival() <= Delays.MAX_DELAY) {
                ahead.add(next);
            }
        }
        List<List<Transmission>> richerKinds = kind == TransmissionKind.POSITION
                ? List.of(
                        history.comparableAt(TransmissionKind.BASE91, packet.arrival()),
                        history.comparableAt(TransmissionKind.WEATHER, packet.arrival()))
                : List.of();
        return new OrderingContext(packet, history.comparableAt(kind, packet.arrival()), richerKinds, ahead);
    }

    /**
     * Sorts packets of one kind that share a receive time, as in a log with coarse times, to continue from the previous
     * transmission. After a 6, counters 0 1 7 8 become 7 8 0 1. Plain positions are sorted nearest first.
     */
    private void sortSimultaneous(List<Transmission> arrivals, int start) {
        Transmission first = arrivals.get(start);
        Predicate<Transmission> simultaneous =
                other -> other.arrival() == first.arrival() && other.kind() == first.kind();
        int end = start + 1;
        if (end == arrivals.size() || (start > 0 && simultaneous.test(arrivals.get(start - 1)))) {
            return;
        }
        while (end < arrivals.size() && simultaneous.test(arrivals.get(end))) {
            end++;
        }
        List<Transmission> past = history.comparableAt(first.kind(), first.arrival());
        if (end - start > 1 && !past.isEmpty()) {
            PacketContent last = past.get(past.size() - 1).content();
            arrivals.subList(start, end)
                    .sort(Comparator.<Transmission, Boolean>comparing(
                                    each -> each.content().counter() < last.counter())
                            .thenComparingInt(each -> each.content().counter())
                            .thenComparingDouble(each -> each.content().distance(last)));
        }
    }

    /** Recomputes continuity on both sides of the changes, since it depends on earlier samples and the next one. */
    private void updateContinuity(TransmissionKind kind, PreviousDecisions previous) {
        List<Transmission> samples = history.of(kind);
        if (samples.isEmpty()) {
            return;
        }
        int first = WorkingHistory.countUpTo(samples, previous.earliestChange(samples) - 1) - 1;
        int end = WorkingHistory.countUpTo(samples, previous.window().to()) + OrderingContext.RECENT + 1;
        for (int i = Math.max(0, first); i < Math.min(end, samples.size()); i++) {
            samples.set(i, samples.get(i).with(CounterContinuity.at(samples, i)));
        }
    }
}

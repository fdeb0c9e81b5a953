package org.aprstelemetry.model.order;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Judges a packet by its arrival time. Most stations send at a steady interval, and a copy arrives off schedule. */
final class SendingPattern {
    /** A packet is on schedule if it arrives within this fraction of an interval of when one is due. */
    private static final double TOLERANCE = 0.2;

    /** After more missed intervals than this, the time of the next packet cannot be predicted. */
    private static final int MAX_MISSED = 4;

    /** A station's schedule is steady if at least this fraction of its intervals match the median interval. */
    private static final double STEADY_RATIO = 2 / 3.0;

    /** A single interval is not enough to show a schedule. */
    private static final int MIN_INTERVALS = 2;

    /** A lower speed than this is only GPS noise. */
    private static final double STATIONARY_KMH = 2;

    /** A station that sends this many different sets of values in a row is assumed never to repeat them. */
    private static final int MIN_DISTINCT_VALUES = 8;

    private SendingPattern() {}

    /** Whether the packet arrives when one is due. With no steady schedule, it must only come later than an echo. */
    static boolean isOnSchedule(OrderingContext context) {
        Transmission last = context.last();
        long[] ahead = intervalsAhead(context);
        if (last == null) {
            return ahead.length > 0;
        }
        long since = context.packet().arrival() - last.arrival();
        if (ahead.length >= MIN_INTERVALS && LongStream.of(ahead).allMatch(interval -> fits(interval, since))) {
            return true;
        }
        List<Transmission> recent = context.recent();
        LongStream behind = IntStream.range(1, recent.size())
                .mapToLong(i -> recent.get(i).time() - recent.get(i - 1).time());
        LongStream later = recent.size() > MIN_INTERVALS ? LongStream.empty() : LongStream.of(ahead);
        long[] intervals = LongStream.concat(behind, later).sorted().toArray();
        long pace = intervals.length < MIN_INTERVALS ? 0 : intervals[intervals.length / 2];
        LongStream fitting = LongStream.of(intervals).filter(interval -> fits(interval, pace));
        boolean steady = pace > 0 && fitting.count() >= STEADY_RATIO * intervals.length;
        return steady
                ? fits(since, pace) || since > Math.max(Delays.ECHO_DELAY, MAX_MISSED * pace)
                : since > Delays.ECHO_DELAY;
    }

    /** Whether the station's next packet, ignoring digipeater echoes, repeats this one. */
    static boolean isRepeated(OrderingContext context) {
        return repeatDelays(context).anyMatch(delay -> delay > Delays.ECHO_DELAY);
    }

    /** Whether the packet is on schedule, and is repeated in each of the next {@code intervals} intervals. */
    static boolean repeatsOnSchedule(OrderingContext context, int intervals) {
        long interval =
                context.packet().arrival() - requireNonNull(context.last()).arrival();
        IntPredicate repeatsAfter = count ->
                repeatDelays(context).anyMatch(delay -> Math.abs(delay - count * interval) < interval * TOLERANCE / 2);
        return IntStream.rangeClosed(1, intervals).allMatch(repeatsAfter) && isOnSchedule(context);
    }

    static boolean reportsMotion(PacketContent content) {
        return requireNonNullElse(content.speedKmh(), 0.0) > STATIONARY_KMH;
    }

    /** If the tracker reports speeds, the speed decides, and a missing one means 0. Otherwise the positions decide. */
    static boolean isMoving(OrderingContext context) {
        PacketContent content = context.content();
        List<Transmission> latest = OrderingContext.latest(context.past(), 2);
        if (content.speedKmh() != null
                || latest.stream().anyMatch(each -> each.content().speedKmh() != null)) {
            return reportsMotion(content);
        }
        Stream<Transmission> next = context.ahead().stream()
                .filter(each -> !each.content().isSameAs(content))
                .limit(1);
        return Stream.concat(latest.stream(), next)
                .anyMatch(each -> each.content().isFarFrom(content));
    }

    static boolean neverRepeats(OrderingContext context) {
        Set<Object> values = new HashSet<>();
        for (int i = context.past().size() - 1; i >= 0; i--) {
            if (!values.add(context.past().get(i).content().values())) {
                return false;
            }
        }
        // A repeat among the later packets may be a copy, so it does not show that the station repeats its values.
        context.ahead().forEach(next -> values.add(next.content().values()));
        return values.size() >= MIN_DISTINCT_VALUES && scheduledRepeatsAhead(context) < MIN_INTERVALS;
    }

    /** Counts the later packets that repeat their predecessor one interval after it, which a copy would not do. */
    private static int scheduledRepeatsAhead(OrderingContext context) {
        Transmission last = context.last();
        long interval = last == null ? 0 : context.packet().arrival() - last.arrival();
        int count = 0;
        for (int i = 1; interval > Delays.ECHO_DELAY && i < context.ahead().size(); i++) {
            Transmission before = context.ahead().get(i - 1);
            Transmission next = context.ahead().get(i);
            boolean punctual = Math.abs(next.arrival() - before.arrival() - interval) < interval * TOLERANCE / 2;
            count += punctual && next.content().isSameAs(before.content()) ? 1 : 0;
        }
        return count;
    }

    /** The delays after which the packet was repeated, up to the first packet with different content. */
    private static LongStream repeatDelays(OrderingContext context) {
        return context.ahead().stream()
                .takeWhile(next -> next.content().isSameAs(context.content()))
                .mapToLong(next -> next.arrival() - context.packet().arrival());
    }

    /** The intervals between this packet and each following one in turn, ignoring exact digipeater echoes. */
    private static long[] intervalsAhead(OrderingContext context) {
        LongStream.Builder intervals = LongStream.builder();
        Transmission before = context.packet();
        for (Transmission next : context.ahead()) {
            long interval = next.arrival() - before.arrival();
            if (interval > Delays.ECHO_DELAY || (interval > 0 && !next.content().isSameAs(before.content()))) {
                intervals.add(interval);
                before = next;
            }
        }
        return intervals.build().toArray();
    }

    private static boolean fits(long interval, long pace) {
        double multiple = interval / (double) pace;
        return Math.abs(multiple - Math.max(1, Math.min(MAX_MISSED, Math.rint(multiple)))) <= TOLERANCE;
    }
}

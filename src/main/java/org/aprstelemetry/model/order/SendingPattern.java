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

/** The third witness: the arrivals. Most stations send at a steady pace, and a copy comes out of turn. */
final class SendingPattern {
    /** A packet keeps a pace when it comes within this share of a turn of when one is due. */
    private static final double TOLERANCE = 0.2;

    /** After more unheard turns than this, nobody can say when the next is due. */
    private static final int LONGEST_SILENCE = 4;

    /** A pace is steady when this share of the intervals keep it. */
    private static final double STEADY = 2 / 3.0;

    /** One interval is no pace. */
    private static final int FEWEST_INTERVALS = 2;

    /** Below this, in km/h, a speed is only the wandering of a fix. */
    private static final double STANDING = 2;

    /** So many different values in a row show a station that never repeats them. */
    private static final int ALWAYS_NEW = 8;

    private SendingPattern() {}

    /** Whether the packet comes when the station is due to send. With no steady pace, that is any time but in an echo. */
    static boolean keepsPace(PacketContext evidence) {
        Transmission last = evidence.last();
        long[] ahead = intervalsAhead(evidence);
        if (last == null) {
            return ahead.length > 0;
        }
        long since = evidence.packet().arrival() - last.arrival();
        if (ahead.length >= FEWEST_INTERVALS && LongStream.of(ahead).allMatch(interval -> fits(interval, since))) {
            return true;
        }
        List<Transmission> recent = evidence.recent();
        LongStream behind = IntStream.range(1, recent.size())
                .mapToLong(i -> recent.get(i).time() - recent.get(i - 1).time());
        LongStream later = recent.size() > FEWEST_INTERVALS ? LongStream.empty() : LongStream.of(ahead);
        long[] intervals = LongStream.concat(behind, later).sorted().toArray();
        long pace = intervals.length < FEWEST_INTERVALS ? 0 : intervals[intervals.length / 2];
        LongStream fitting = LongStream.of(intervals).filter(interval -> fits(interval, pace));
        boolean steady = pace > 0 && fitting.count() >= STEADY * intervals.length;
        return steady
                ? fits(since, pace) || since > Math.max(Delays.ECHO_DELAY, LONGEST_SILENCE * pace)
                : since > Delays.ECHO_DELAY;
    }

    /** Whether the station's next packet, echoes aside, is this one again. */
    static boolean comesAgain(PacketContext evidence) {
        return repeats(evidence).anyMatch(delay -> delay > Delays.ECHO_DELAY);
    }

    /** Whether the packet is in turn, and so many of the turns after it bring the same again. */
    static boolean comesAgainInTurn(PacketContext evidence, int turns) {
        long turn =
                evidence.packet().arrival() - requireNonNull(evidence.last()).arrival();
        IntPredicate bringsIt =
                count -> repeats(evidence).anyMatch(delay -> Math.abs(delay - count * turn) < turn * TOLERANCE / 2);
        return IntStream.rangeClosed(1, turns).allMatch(bringsIt) && keepsPace(evidence);
    }

    static boolean saysItMoves(PacketContent content) {
        return requireNonNullElse(content.speedKmh(), 0.0) > STANDING;
    }

    /** A tracker that reports its speed is believed, also when it leaves it out. Others move if their places do. */
    static boolean isMoving(PacketContext evidence) {
        PacketContent content = evidence.content();
        List<Transmission> latest = PacketContext.latest(evidence.past(), 2);
        if (content.speedKmh() != null
                || latest.stream().anyMatch(each -> each.content().speedKmh() != null)) {
            return saysItMoves(content);
        }
        Stream<Transmission> next = evidence.ahead().stream()
                .filter(each -> !each.content().isSameAs(content))
                .limit(1);
        return Stream.concat(latest.stream(), next)
                .anyMatch(each -> each.content().isFarFrom(content));
    }

    static boolean neverRepeats(PacketContext evidence) {
        Set<Object> values = new HashSet<>();
        for (int i = evidence.past().size() - 1; i >= 0; i--) {
            if (!values.add(evidence.past().get(i).content().values())) {
                return false;
            }
        }
        // Of the packets ahead, a repeat may be a copy, so only the new ones count.
        evidence.ahead().forEach(next -> values.add(next.content().values()));
        return values.size() >= ALWAYS_NEW && repeatsInTurnAhead(evidence) < FEWEST_INTERVALS;
    }

    /** How many of the packets ahead say what the one before did, a whole turn later. Copies are not so punctual. */
    private static int repeatsInTurnAhead(PacketContext evidence) {
        Transmission last = evidence.last();
        long turn = last == null ? 0 : evidence.packet().arrival() - last.arrival();
        int count = 0;
        for (int i = 1; turn > Delays.ECHO_DELAY && i < evidence.ahead().size(); i++) {
            Transmission before = evidence.ahead().get(i - 1);
            Transmission next = evidence.ahead().get(i);
            boolean punctual = Math.abs(next.arrival() - before.arrival() - turn) < turn * TOLERANCE / 2;
            count += punctual && next.content().isSameAs(before.content()) ? 1 : 0;
        }
        return count;
    }

    /** How long after the packet the same came again, until the station said something else. */
    private static LongStream repeats(PacketContext evidence) {
        return evidence.ahead().stream()
                .takeWhile(next -> next.content().isSameAs(evidence.content()))
                .mapToLong(next -> next.arrival() - evidence.packet().arrival());
    }

    /** The times between the packet and those after it, their exact echoes aside. */
    private static long[] intervalsAhead(PacketContext evidence) {
        LongStream.Builder intervals = LongStream.builder();
        Transmission before = evidence.packet();
        for (Transmission next : evidence.ahead()) {
            long interval = next.arrival() - before.arrival();
            if (interval > Delays.ECHO_DELAY || (interval > 0 && !next.content().isSameAs(before.content()))) {
                intervals.add(interval);
                before = next;
            }
        }
        return intervals.build().toArray();
    }

    private static boolean fits(long interval, long pace) {
        double turns = interval / (double) pace;
        return Math.abs(turns - Math.max(1, Math.min(LONGEST_SILENCE, Math.rint(turns)))) <= TOLERANCE;
    }
}

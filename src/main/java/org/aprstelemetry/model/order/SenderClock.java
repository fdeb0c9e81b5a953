package org.aprstelemetry.model.order;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.aprstelemetry.codec.PacketTime;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.TimeRange;

/**
 * The first witness: the sender's own stamp, once its clock has been judged against the station's quickest arrivals.
 * A packet's <em>lag</em> is its arrival less its stamp, and so its delay plus the clock's error.
 */
final class SenderClock {
    /** With fewer prompt packets behind, as at the start of a log, those ahead must help to judge the clock. */
    private static final int ENOUGH_PROMPT = 4;

    /** One stamp on two different packets may be a garbled copy. On this many, the clock has stopped. */
    private static final int STOPPED = 3;

    /** So many packets in a row with the same long lag show a clock that was set back, and no delay. */
    private static final int SET_BACK = 3;

    private SenderClock() {}

    /** When the packet was sent, by its stamp if that can be trusted. */
    static TimeRange window(PacketContext evidence) {
        Transmission packet = evidence.packet();
        TimeRange open = Delays.sentBefore(packet.arrival());
        if (!isStamped(packet) || !packet.timed() || hasStopped(evidence)) {
            return open;
        }
        OptionalLong error = error(evidence);
        long delay = lag(packet) - error.orElse(0);
        if (resolution(packet) == 0 && delay < -Delays.MAX_DELAY) {
            delay += Micros.DAY;
        }
        if (error.isEmpty()
                || delay < -Delays.ORDINARY_DELAY
                || delay > Delays.MAX_DELAY
                || wasSetBack(evidence, delay)) {
            return open;
        }
        long sent = packet.arrival() - delay;
        if (resolution(packet) == 0) {
            return TimeRange.at(open.clamp(sent));
        }
        // A stamp in minutes can only show lateness.
        boolean late = delay > Delays.ORDINARY_DELAY + Micros.MINUTE;
        return new TimeRange(
                open.clamp(sent - Micros.MINUTE),
                open.clamp(late ? sent + Micros.MINUTE - Micros.SECOND : packet.arrival()));
    }

    /** Whether the clock has been seen to move, so that a stamp names one transmission. */
    static boolean runs(PacketContext evidence) {
        PacketTime stamp = evidence.content().stamp();
        Predicate<Transmission> differs =
                other -> isStamped(other) && !Objects.equals(other.content().stamp(), stamp);
        return isStamped(evidence.packet())
                && (evidence.find(differs) != null || evidence.ahead().stream().anyMatch(differs))
                && !hasStopped(evidence);
    }

    /** How much later than its stamp a packet may have been sent. */
    static long resolution(Transmission packet) {
        return requireNonNull(packet.content().stamp()).form() == 'h' ? 0 : Micros.MINUTE;
    }

    private static boolean isStamped(Transmission packet) {
        return packet.content().stamp() != null && !packet.content().object();
    }

    /** A stamp that repeats while the rest moves on has stopped. */
    private static boolean hasStopped(PacketContext evidence) {
        Transmission packet = evidence.packet();
        PacketTime stamp = requireNonNull(packet.content().stamp());
        List<Transmission> run = new ArrayList<>(List.of(packet));
        for (Transmission next : evidence.ahead()) {
            if (!stamp.equals(next.content().stamp())) {
                break;
            }
            run.add(next);
        }
        List<Transmission> past = evidence.past();
        long until = run.get(run.size() - 1).arrival();
        long since = packet.arrival();
        for (int i = past.size() - 1;
                i >= 0 && stamp.equals(past.get(i).content().stamp());
                i--) {
            since = Math.min(since, past.get(i).arrival());
            if (run.size() < 2 * PacketContext.RECENT) {
                run.add(past.get(i));
            }
        }
        return run.size() >= STOPPED
                && (!packet.timed() || until - since >= Delays.ORDINARY_DELAY)
                && run.stream()
                                .map(each -> each.content().fingerprint())
                                .distinct()
                                .count()
                        >= STOPPED;
    }

    /** How far the clock is behind: 0 if it is right, else its least steady lag; empty if there is no telling. */
    private static OptionalLong error(PacketContext evidence) {
        List<Transmission> judges = judges(evidence);
        long[] lags = judges.stream().mapToLong(SenderClock::lag).toArray();
        long least = Long.MAX_VALUE;
        for (int i = 0; i < lags.length; i++) {
            Transmission judge = judges.get(i);
            if (Math.abs(lags[i]) <= Delays.ORDINARY_DELAY + resolution(judge)) {
                least = Math.min(least, 0);
            } else if (lags[i] < least && isSteady(judges, lags, i)) {
                least = lags[i];
            }
        }
        if (least != Long.MAX_VALUE) {
            return OptionalLong.of(least);
        }
        // Most clocks are right, so one that could not be judged is believed where the arrival is known to be false.
        boolean assigned = evidence.packet().first().timing() == TimeSource.ASSIGNED;
        return (assigned && evidence.packet().kind() != TransmissionKind.STATUS) || isFlushed(evidence)
                ? OptionalLong.of(0)
                : OptionalLong.empty();
    }

    private static boolean isSteady(List<Transmission> judges, long[] lags, int index) {
        for (int other = 0; other < lags.length; other++) {
            if (keepStep(judges.get(index), judges.get(other), lags[index] - lags[other])) {
                return true;
            }
        }
        return false;
    }

    /** The packets whose real arrivals can judge the clock: this one, and the latest that were not late. */
    private static List<Transmission> judges(PacketContext evidence) {
        List<Transmission> judges = new ArrayList<>();
        List<Transmission> past = evidence.past();
        for (int i = past.size() - 1; i >= 0 && judges.size() < PacketContext.RECENT; i--) {
            if (canJudge(past.get(i)) && isPrompt(past.get(i))) {
                judges.add(past.get(i));
            }
        }
        List<Transmission> ahead = judges.size() < ENOUGH_PROMPT ? evidence.ahead() : List.of();
        if (canJudge(evidence.packet())) {
            judges.add(evidence.packet());
        }
        for (Transmission next : ahead) {
            if (canJudge(next)) {
                judges.add(next);
            }
        }
        return judges;
    }

    /** Whether the packet comes out of a gateway's queue, close beside one that was stamped far from it. */
    private static boolean isFlushed(PacketContext evidence) {
        Transmission packet = evidence.packet();
        return Stream.concat(Stream.ofNullable(evidence.last()), evidence.ahead().stream())
                .filter(SenderClock::canJudge)
                .anyMatch(other -> Math.abs(other.arrival() - packet.arrival()) < Delays.ECHO_DELAY
                        && Math.abs(lag(other) - lag(packet)) > Delays.ECHO_DELAY + resolution(packet));
    }

    /** Whether the stamp would put the packet before the last one, though its neighbours all have the same lag. */
    private static boolean wasSetBack(PacketContext evidence, long delay) {
        Transmission packet = evidence.packet();
        Transmission last = evidence.last();
        if (last == null || delay <= Delays.ORDINARY_DELAY || packet.arrival() - delay >= last.time()) {
            return false;
        }
        List<Transmission> next = evidence.ahead().stream()
                .filter(other -> canJudge(other) && !other.content().isSameAs(packet.content()))
                .limit(SET_BACK)
                .toList();
        return (canJudge(last) && isPrompt(last) && keepStep(packet, last))
                || (next.size() == SET_BACK && next.stream().allMatch(other -> keepStep(packet, other)));
    }

    /** Whether the clock went on between two packets as the time did. */
    private static boolean keepStep(Transmission one, Transmission other) {
        return keepStep(one, other, lag(one) - lag(other));
    }

    private static boolean keepStep(Transmission one, Transmission other, long drift) {
        return Math.abs(drift)
                < Math.min(Delays.ECHO_DELAY + resolution(one), Math.abs(one.arrival() - other.arrival()) / 2);
    }

    private static boolean canJudge(Transmission packet) {
        return isStamped(packet) && packet.first().timing() == TimeSource.REAL;
    }

    private static boolean isPrompt(Transmission transmission) {
        return transmission.arrival() - transmission.time() <= Delays.ORDINARY_DELAY;
    }

    private static long lag(Transmission packet) {
        return packet.arrival()
                - TimestampResolver.nearest(requireNonNull(packet.content().stamp()), packet.arrival());
    }
}

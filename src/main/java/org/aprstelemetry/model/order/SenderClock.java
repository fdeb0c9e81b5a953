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
 * Finds the transmit time from the packet's own timestamp, after checking the sender's clock against the station's
 * least delayed packets. A packet's <em>lag</em> is its arrival time minus its timestamp: delay plus clock error.
 */
final class SenderClock {
    /** With fewer undelayed packets than this, as at the start of a log, later packets help to check the clock. */
    private static final int MIN_REFERENCES = 4;

    /** The clock has stopped if this many different packets share a timestamp. Two may be just a garbled copy. */
    private static final int STOPPED_PACKETS = 3;

    /** This many packets in a row with the same long lag mean that the clock was set back, not that they are late. */
    private static final int SET_BACK_PACKETS = 3;

    private SenderClock() {}

    /** The range in which the packet was sent, narrowed by its timestamp if the sender's clock can be trusted. */
    static TimeRange sendRange(OrderingContext context) {
        Transmission packet = context.packet();
        TimeRange possible = Delays.sentBefore(packet.arrival());
        if (!isStamped(packet) || !packet.timed() || hasStopped(context)) {
            return possible;
        }
        OptionalLong clockError = clockError(context);
        long delay = lag(packet) - clockError.orElse(0);
        if (resolution(packet) == 0 && delay < -Delays.MAX_DELAY) {
            delay += Micros.DAY;
        }
        if (clockError.isEmpty()
                || delay < -Delays.ORDINARY_DELAY
                || delay > Delays.MAX_DELAY
                || wasSetBack(context, delay)) {
            return possible;
        }
        long sent = packet.arrival() - delay;
        if (resolution(packet) == 0) {
            return TimeRange.at(possible.clamp(sent));
        }
        // A timestamp without seconds is too coarse to be the transmit time. It can only show that a packet is late.
        boolean late = delay > Delays.ORDINARY_DELAY + Micros.MINUTE;
        return new TimeRange(
                possible.clamp(sent - Micros.MINUTE),
                possible.clamp(late ? sent + Micros.MINUTE - Micros.SECOND : packet.arrival()));
    }

    /** Whether the sender's clock has been seen to advance, so that a timestamp identifies one transmission. */
    static boolean isRunning(OrderingContext context) {
        PacketTime stamp = context.content().stamp();
        Predicate<Transmission> differs =
                other -> isStamped(other) && !Objects.equals(other.content().stamp(), stamp);
        return isStamped(context.packet())
                && (context.find(differs) != null || context.ahead().stream().anyMatch(differs))
                && !hasStopped(context);
    }

    /** How much later than its timestamp a packet may have been sent: a minute if the timestamp has no seconds. */
    static long resolution(Transmission packet) {
        return requireNonNull(packet.content().stamp()).form() == 'h' ? 0 : Micros.MINUTE;
    }

    private static boolean isStamped(Transmission packet) {
        return packet.content().stamp() != null && !packet.content().object();
    }

    /** The sender's clock has stopped if the timestamp repeats while the rest of the packet changes. */
    private static boolean hasStopped(OrderingContext context) {
        Transmission packet = context.packet();
        PacketTime stamp = requireNonNull(packet.content().stamp());
        List<Transmission> sameStamp = new ArrayList<>(List.of(packet));
        for (Transmission next : context.ahead()) {
            if (!stamp.equals(next.content().stamp())) {
                break;
            }
            sameStamp.add(next);
        }
        List<Transmission> past = context.past();
        long until = sameStamp.get(sameStamp.size() - 1).arrival();
        long since = packet.arrival();
        for (int i = past.size() - 1;
                i >= 0 && stamp.equals(past.get(i).content().stamp());
                i--) {
            since = Math.min(since, past.get(i).arrival());
            if (sameStamp.size() < 2 * OrderingContext.RECENT) {
                sameStamp.add(past.get(i));
            }
        }
        return sameStamp.size() >= STOPPED_PACKETS
                && (!packet.timed() || until - since >= Delays.ORDINARY_DELAY)
                && sameStamp.stream()
                                .map(each -> each.content().fingerprint())
                                .distinct()
                                .count()
                        >= STOPPED_PACKETS;
    }

    /** How far the sender's clock is behind: 0 if it is right, else the smallest steady lag; empty if unknown. */
    private static OptionalLong clockError(OrderingContext context) {
        List<Transmission> references = references(context);
        long[] lags = references.stream().mapToLong(SenderClock::lag).toArray();
        long least = Long.MAX_VALUE;
        for (int i = 0; i < lags.length; i++) {
            Transmission reference = references.get(i);
            if (Math.abs(lags[i]) <= Delays.ORDINARY_DELAY + resolution(reference)) {
                least = Math.min(least, 0);
            } else if (lags[i] < least && isSteady(references, lags, i)) {
                least = lags[i];
            }
        }
        if (least != Long.MAX_VALUE) {
            return OptionalLong.of(least);
        }
        // Most clocks are right, so an unchecked clock is trusted when the arrival time is known to be unreliable.
        boolean assigned = context.packet().first().timing() == TimeSource.ASSIGNED;
        return (assigned && context.packet().kind() != TransmissionKind.STATUS) || isFlushed(context)
                ? OptionalLong.of(0)
                : OptionalLong.empty();
    }

    private static boolean isSteady(List<Transmission> references, long[] lags, int index) {
        for (int other = 0; other < lags.length; other++) {
            if (haveSameLag(references.get(index), references.get(other), lags[index] - lags[other])) {
                return true;
            }
        }
        return false;
    }

    /** The packets to check the clock against: this one and the latest undelayed ones, if their times are real. */
    private static List<Transmission> references(OrderingContext context) {
        List<Transmission> references = new ArrayList<>();
        List<Transmission> past = context.past();
        for (int i = past.size() - 1; i >= 0 && references.size() < OrderingContext.RECENT; i--) {
            if (isReference(past.get(i)) && isPrompt(past.get(i))) {
                references.add(past.get(i));
            }
        }
        List<Transmission> ahead = references.size() < MIN_REFERENCES ? context.ahead() : List.of();
        if (isReference(context.packet())) {
            references.add(context.packet());
        }
        for (Transmission next : ahead) {
            if (isReference(next)) {
                references.add(next);
            }
        }
        return references;
    }

    /** Whether a gateway flushed the packet from a queue: another one arrived with it, but with a different lag. */
    private static boolean isFlushed(OrderingContext context) {
        Transmission packet = context.packet();
        return Stream.concat(Stream.ofNullable(context.last()), context.ahead().stream())
                .filter(SenderClock::isReference)
                .anyMatch(other -> Math.abs(other.arrival() - packet.arrival()) < Delays.ECHO_DELAY
                        && Math.abs(lag(other) - lag(packet)) > Delays.ECHO_DELAY + resolution(packet));
    }

    /** Whether the clock was set back: the timestamp predates the last packet, but neighbours have the same lag. */
    private static boolean wasSetBack(OrderingContext context, long delay) {
        Transmission packet = context.packet();
        Transmission last = context.last();
        if (last == null || delay <= Delays.ORDINARY_DELAY || packet.arrival() - delay >= last.time()) {
            return false;
        }
        List<Transmission> next = context.ahead().stream()
                .filter(other -> isReference(other) && !other.content().isSameAs(packet.content()))
                .limit(SET_BACK_PACKETS)
                .toList();
        return (isReference(last) && isPrompt(last) && haveSameLag(packet, last))
                || (next.size() == SET_BACK_PACKETS && next.stream().allMatch(other -> haveSameLag(packet, other)));
    }

    /** Whether the timestamps of two packets are about as far apart as their arrival times. */
    private static boolean haveSameLag(Transmission one, Transmission other) {
        return haveSameLag(one, other, lag(one) - lag(other));
    }

    private static boolean haveSameLag(Transmission one, Transmission other, long drift) {
        return Math.abs(drift)
                < Math.min(Delays.ECHO_DELAY + resolution(one), Math.abs(one.arrival() - other.arrival()) / 2);
    }

    private static boolean isReference(Transmission packet) {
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

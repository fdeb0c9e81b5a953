package org.aprstelemetry.model.order;

import static java.util.Objects.requireNonNull;

import org.aprstelemetry.codec.PacketTime;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a packet is a copy of an earlier transmission, by its counter, else its timestamp, else its arrival
 * time. The rules are exact and never use similarity, because losing a reading is worse than showing one twice.
 */
final class CopyDetector {
    /** Without receive times, a repeat from more than this many packets back is a return to the same place. */
    private static final int UNTIMED_ECHO_DEPTH = 8;

    /** A tracker is frozen if it repeats a packet for this many intervals though its counter or fix should move. */
    private static final int FROZEN_INTERVALS = 3;

    private CopyDetector() {}

    /** The transmission that the packet is a copy of, or null if it is new. */
    static @Nullable Transmission original(OrderingContext context) {
        PacketContent content = context.content();
        if (content.telemetry() != null) {
            Transmission match = context.find(earlier -> earlier.content().hasTelemetryOf(content));
            if (match == null) {
                return null;
            }
            SequenceCounter counter = SequenceCounter.of(context);
            if (counter != null && counter.counts()) {
                return isNewSample(context, match, counter) ? null : match;
            }
        }
        Transmission stamped = findByTimestamp(context);
        return stamped != null ? stamped : findByInterval(context);
    }

    /** A packet with the same counter and values is new only if the counter has stood still or wrapped around. */
    private static boolean isNewSample(OrderingContext context, Transmission match, SequenceCounter counter) {
        Transmission packet = context.packet();
        PacketContent content = packet.content();
        if (match.content().stamp() != null && SenderClock.isRunning(context)) {
            // A different timestamp within the digipeater echo delay means a garbled copy, not a new packet.
            return content.hasOtherTimestampThan(match.content())
                    && packet.arrival() - match.arrival() > Delays.ECHO_DELAY;
        }
        if (match.equals(context.last())) {
            return packet.timed()
                    && (SendingPattern.repeatsOnSchedule(context, FROZEN_INTERVALS)
                            || (content.isFarFrom(match.content()) && SendingPattern.isOnSchedule(context)));
        }
        if (!packet.timed()) {
            return counter.isDue()
                    && !isAmongLast(context, match, SequenceCounter.UNTIMED_DEPTH)
                    && !isImportedAgain(context);
        }
        return counter.isDue() && (!SendingPattern.neverRepeats(context) || counter.isFollowedByRepeat());
    }

    /** Detects a second import of a log without receive times, which shows as several copies in a row. */
    private static boolean isImportedAgain(OrderingContext context) {
        long since = requireNonNull(context.last()).arrival();
        long now = context.packet().arrival();
        return context.past().stream()
                        .filter(earlier -> earlier.copies().stream().anyMatch(at -> at > since && at < now))
                        .count()
                >= UNTIMED_ECHO_DEPTH;
    }

    /** If the sender's clock is running, the same timestamp and position mean a copy, even if the text differs. */
    private static @Nullable Transmission findByTimestamp(OrderingContext context) {
        PacketContent content = context.content();
        PacketTime stamp = content.stamp();
        if (stamp == null || content.fix() == null) {
            return null;
        }
        Transmission match = context.findInAnyKind(
                TransmitOrder.MAX_LOOK_BACK,
                earlier -> stamp.equals(earlier.content().stamp())
                        && content.hasPositionOf(earlier.content())
                        && !content.addsTelemetryTo(earlier.content()));
        if (match == null || !(SenderClock.isRunning(context) || match.kind() != content.kind())) {
            return null;
        }
        // A timestamp without seconds can be the same on several transmissions.
        boolean sameMinute = context.packet().arrival() - match.arrival() < SenderClock.resolution(match);
        return sameMinute && SendingPattern.isOnSchedule(context) ? null : match;
    }

    /** Finds a copy by its off-schedule arrival: it has the same content, or is an echo from the same position. */
    private static @Nullable Transmission findByInterval(OrderingContext context) {
        Transmission packet = context.packet();
        PacketContent content = packet.content();
        Transmission match = context.find(earlier -> earlier.content().isSameAs(content));
        if (match != null && !isSentAgain(context, match)) {
            return match;
        }
        if (match != null || !packet.timed()) {
            return null;
        }
        Transmission echoed = context.findInAnyKind(
                OrderingContext.RECENT,
                earlier -> packet.arrival() - earlier.arrival() <= Delays.ECHO_DELAY
                        && (content.hasPositionOf(earlier.content()) || content.hasTelemetryOf(earlier.content()))
                        && !content.hasOtherTimestampThan(earlier.content())
                        && !content.addsTelemetryTo(earlier.content()));
        return echoed == null || SendingPattern.isOnSchedule(context) ? null : echoed;
    }

    /** Whether the station itself sent the same content again, as a stationary station often does. */
    private static boolean isSentAgain(OrderingContext context, Transmission match) {
        PacketContent content = context.content();
        if (!context.packet().timed()) {
            return isSentAgainUntimed(context, match);
        }
        boolean moving = SendingPattern.isMoving(context);
        if (!content.hasMeasurements()) {
            return (SendingPattern.isOnSchedule(context) && !moving)
                    || (SendingPattern.isRepeated(context) && !SendingPattern.reportsMotion(content));
        }
        return (SendingPattern.isOnSchedule(context) && !moving && !SendingPattern.neverRepeats(context))
                || SendingPattern.repeatsOnSchedule(context, moving ? FROZEN_INTERVALS : 1);
    }

    private static boolean isSentAgainUntimed(OrderingContext context, Transmission match) {
        PacketContent content = context.content();
        if (SendingPattern.reportsMotion(content)
                || (content.hasMeasurements() && SendingPattern.neverRepeats(context))) {
            return false;
        }
        if (match.equals(context.last())) {
            return context.packet().arrival() - match.arrival() > Delays.ECHO_DELAY;
        }
        // When a log is imported a second time, the following packets are already known too.
        boolean amidRepeats = !context.ahead().isEmpty()
                && context.ahead().stream()
                        .allMatch(next ->
                                context.find(earlier -> earlier.content().isSameAs(next.content())) != null);
        return isAmongLast(context, match, UNTIMED_ECHO_DEPTH)
                ? !SendingPattern.isMoving(context)
                : !(amidRepeats && SendingPattern.isMoving(context));
    }

    private static boolean isAmongLast(OrderingContext context, Transmission transmission, int count) {
        return OrderingContext.latest(context.past(), count).contains(transmission);
    }
}

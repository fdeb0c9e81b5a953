package org.aprstelemetry.model.order;

import static java.util.Objects.requireNonNull;

import org.aprstelemetry.codec.PacketTime;
import org.jspecify.annotations.Nullable;

/**
 * Tells a copy from a new transmission, by the best witness that the station has. The rules are exact, and never go by
 * likeness: losing a reading is worse than showing one twice.
 */
final class CopyDetector {
    /** Without times, a packet that repeats one from further back than this is a return to that place. */
    private static final int UNTIMED_ECHO = 8;

    /** A station whose counter or place should change, and which sends the same for this many turns, has frozen. */
    private static final int FROZEN = 3;

    private CopyDetector() {}

    /** The transmission that the packet is a copy of, or null if it is new. */
    static @Nullable Transmission original(PacketContext evidence) {
        PacketContent content = evidence.content();
        if (content.telemetry() != null) {
            Transmission twin = evidence.find(earlier -> earlier.content().hasTelemetryOf(content));
            if (twin == null) {
                return null;
            }
            SequenceCounter counter = SequenceCounter.of(evidence);
            if (counter != null && counter.counts()) {
                return isSentAnew(evidence, twin, counter) ? null : twin;
            }
        }
        Transmission stamped = byStamp(evidence);
        return stamped != null ? stamped : byTurn(evidence);
    }

    /** The same counter and values are a copy, unless the counter has stood still or come round. */
    private static boolean isSentAnew(PacketContext evidence, Transmission twin, SequenceCounter counter) {
        Transmission packet = evidence.packet();
        PacketContent content = packet.content();
        if (twin.content().stamp() != null && SenderClock.runs(evidence)) {
            // Within an echo, another stamp is a garbled one.
            return content.isStampedApartFrom(twin.content()) && packet.arrival() - twin.arrival() > Delays.ECHO_DELAY;
        }
        if (twin.equals(evidence.last())) {
            return packet.timed()
                    && (SendingPattern.comesAgainInTurn(evidence, FROZEN)
                            || (content.isFarFrom(twin.content()) && SendingPattern.keepsPace(evidence)));
        }
        if (!packet.timed()) {
            return counter.isDue()
                    && !isAmongLast(evidence, twin, SequenceCounter.UNTIMED_DEPTH)
                    && !isImportedAgain(evidence);
        }
        return counter.isDue() && (!SendingPattern.neverRepeats(evidence) || counter.isFollowedByRepeat());
    }

    /** A log without times that is sent again shows as a run of copies. */
    private static boolean isImportedAgain(PacketContext evidence) {
        long since = requireNonNull(evidence.last()).arrival();
        long now = evidence.packet().arrival();
        return evidence.past().stream()
                        .filter(earlier -> earlier.copies().stream().anyMatch(at -> at > since && at < now))
                        .count()
                >= UNTIMED_ECHO;
    }

    /** With a running clock, the same stamp and place are a copy whatever the text. */
    private static @Nullable Transmission byStamp(PacketContext evidence) {
        PacketContent content = evidence.content();
        PacketTime stamp = content.stamp();
        if (stamp == null || content.fix() == null) {
            return null;
        }
        Transmission twin = evidence.findWhole(
                TransmitOrder.DEPTH,
                earlier -> stamp.equals(earlier.content().stamp())
                        && content.isFromPlaceOf(earlier.content())
                        && !content.addsTelemetryTo(earlier.content()));
        if (twin == null || !(SenderClock.runs(evidence) || twin.kind() != content.kind())) {
            return null;
        }
        // A stamp in minutes may be on several transmissions.
        boolean sameMinute = evidence.packet().arrival() - twin.arrival() < SenderClock.resolution(twin);
        return sameMinute && SendingPattern.keepsPace(evidence) ? null : twin;
    }

    /** Otherwise a copy comes out of the station's turn: with the same content, or in an echo from the same place. */
    private static @Nullable Transmission byTurn(PacketContext evidence) {
        Transmission packet = evidence.packet();
        PacketContent content = packet.content();
        Transmission twin = evidence.find(earlier -> earlier.content().isSameAs(content));
        if (twin != null && !isSentAgain(evidence, twin)) {
            return twin;
        }
        if (twin != null || !packet.timed()) {
            return null;
        }
        Transmission echoed = evidence.findWhole(
                PacketContext.RECENT,
                earlier -> packet.arrival() - earlier.arrival() <= Delays.ECHO_DELAY
                        && (content.isFromPlaceOf(earlier.content()) || content.hasTelemetryOf(earlier.content()))
                        && !content.isStampedApartFrom(earlier.content())
                        && !content.addsTelemetryTo(earlier.content()));
        return echoed == null || SendingPattern.keepsPace(evidence) ? null : echoed;
    }

    /** A station that stands still may well say the same again. */
    private static boolean isSentAgain(PacketContext evidence, Transmission twin) {
        PacketContent content = evidence.content();
        if (!evidence.packet().timed()) {
            return isSentAgainUntimed(evidence, twin);
        }
        boolean moving = SendingPattern.isMoving(evidence);
        if (!content.measures()) {
            return (SendingPattern.keepsPace(evidence) && !moving)
                    || (SendingPattern.comesAgain(evidence) && !SendingPattern.saysItMoves(content));
        }
        return (SendingPattern.keepsPace(evidence) && !moving && !SendingPattern.neverRepeats(evidence))
                || SendingPattern.comesAgainInTurn(evidence, moving ? FROZEN : 1);
    }

    private static boolean isSentAgainUntimed(PacketContext evidence, Transmission twin) {
        PacketContent content = evidence.content();
        if (SendingPattern.saysItMoves(content) || (content.measures() && SendingPattern.neverRepeats(evidence))) {
            return false;
        }
        if (twin.equals(evidence.last())) {
            return evidence.packet().arrival() - twin.arrival() > Delays.ECHO_DELAY;
        }
        // In a log that is sent again, the next packet is an old one too.
        boolean amidRepeats = !evidence.ahead().isEmpty()
                && evidence.ahead().stream()
                        .allMatch(next ->
                                evidence.find(earlier -> earlier.content().isSameAs(next.content())) != null);
        return isAmongLast(evidence, twin, UNTIMED_ECHO)
                ? !SendingPattern.isMoving(evidence)
                : !(amidRepeats && SendingPattern.isMoving(evidence));
    }

    private static boolean isAmongLast(PacketContext evidence, Transmission transmission, int count) {
        return PacketContext.latest(evidence.past(), count).contains(transmission);
    }
}

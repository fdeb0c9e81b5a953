package org.aprstelemetry.order;

import static java.util.Objects.requireNonNull;

import org.aprstelemetry.codec.PacketTime;
import org.jspecify.annotations.Nullable;

/**
 * Tells a copy from a new transmission, by the best witness that the station has. The rules are exact, and never go by
 * likeness: losing a reading is worse than showing one twice.
 */
final class Copies {
    /** Without times, a packet that repeats one from further back than this is a return to that place. */
    private static final int UNTIMED_ECHO = 8;

    /** A station whose counter or place should change, and which sends the same for this many turns, has frozen. */
    private static final int FROZEN = 3;

    private Copies() {}

    /** The transmission that the packet is a copy of, or null if it is new. */
    static @Nullable Transmission original(Evidence evidence) {
        Report report = evidence.report();
        if (report.telemetry() != null) {
            Transmission twin = evidence.find(earlier -> earlier.report().hasTelemetryOf(report));
            if (twin == null) {
                return null;
            }
            Counter counter = Counter.of(evidence);
            if (counter != null && counter.counts()) {
                return isSentAnew(evidence, twin, counter) ? null : twin;
            }
        }
        Transmission stamped = byStamp(evidence);
        return stamped != null ? stamped : byTurn(evidence);
    }

    /** The same counter and values are a copy, unless the counter has stood still or come round. */
    private static boolean isSentAnew(Evidence evidence, Transmission twin, Counter counter) {
        Transmission packet = evidence.packet();
        Report report = packet.report();
        if (twin.report().stamp() != null && Clock.runs(evidence)) {
            // Within an echo, another stamp is a garbled one.
            return report.isStampedApartFrom(twin.report()) && packet.arrival() - twin.arrival() > Spans.ECHO;
        }
        if (twin.equals(evidence.last())) {
            return packet.timed()
                    && (Turns.comesAgainInTurn(evidence, FROZEN)
                            || (report.isFarFrom(twin.report()) && Turns.keepsPace(evidence)));
        }
        if (!packet.timed()) {
            return counter.isDue() && !isAmongLast(evidence, twin, Counter.UNTIMED_DEPTH) && !isImportedAgain(evidence);
        }
        return counter.isDue() && (!Turns.neverRepeats(evidence) || counter.isFollowedByRepeat());
    }

    /** A log without times that is sent again shows as a run of copies. */
    private static boolean isImportedAgain(Evidence evidence) {
        long since = requireNonNull(evidence.last()).arrival();
        long now = evidence.packet().arrival();
        return evidence.past().stream()
                        .filter(earlier -> earlier.copies().stream().anyMatch(at -> at > since && at < now))
                        .count()
                >= UNTIMED_ECHO;
    }

    /** With a running clock, the same stamp and place are a copy whatever the text. */
    private static @Nullable Transmission byStamp(Evidence evidence) {
        Report report = evidence.report();
        PacketTime stamp = report.stamp();
        if (stamp == null || report.fix() == null) {
            return null;
        }
        Transmission twin = evidence.findWhole(
                TransmitOrder.DEPTH,
                earlier -> stamp.equals(earlier.report().stamp())
                        && report.isFromPlaceOf(earlier.report())
                        && !report.addsTelemetryTo(earlier.report()));
        if (twin == null || !(Clock.runs(evidence) || twin.kind() != report.kind())) {
            return null;
        }
        // A stamp in minutes may be on several transmissions.
        boolean sameMinute = evidence.packet().arrival() - twin.arrival() < Clock.resolution(twin);
        return sameMinute && Turns.keepsPace(evidence) ? null : twin;
    }

    /** Otherwise a copy comes out of the station's turn: with the same content, or in an echo from the same place. */
    private static @Nullable Transmission byTurn(Evidence evidence) {
        Transmission packet = evidence.packet();
        Report report = packet.report();
        Transmission twin = evidence.find(earlier -> earlier.report().isSameAs(report));
        if (twin != null && !isSentAgain(evidence, twin)) {
            return twin;
        }
        if (twin != null || !packet.timed()) {
            return null;
        }
        Transmission echoed = evidence.findWhole(
                Evidence.RECENT,
                earlier -> packet.arrival() - earlier.arrival() <= Spans.ECHO
                        && (report.isFromPlaceOf(earlier.report()) || report.hasTelemetryOf(earlier.report()))
                        && !report.isStampedApartFrom(earlier.report())
                        && !report.addsTelemetryTo(earlier.report()));
        return echoed == null || Turns.keepsPace(evidence) ? null : echoed;
    }

    /** A station that stands still may well say the same again. */
    private static boolean isSentAgain(Evidence evidence, Transmission twin) {
        Report report = evidence.report();
        if (!evidence.packet().timed()) {
            return isSentAgainUntimed(evidence, twin);
        }
        boolean moving = Turns.isMoving(evidence);
        if (!report.measures()) {
            return (Turns.keepsPace(evidence) && !moving) || (Turns.comesAgain(evidence) && !Turns.saysItMoves(report));
        }
        return (Turns.keepsPace(evidence) && !moving && !Turns.neverRepeats(evidence))
                || Turns.comesAgainInTurn(evidence, moving ? FROZEN : 1);
    }

    private static boolean isSentAgainUntimed(Evidence evidence, Transmission twin) {
        Report report = evidence.report();
        if (Turns.saysItMoves(report) || (report.measures() && Turns.neverRepeats(evidence))) {
            return false;
        }
        if (twin.equals(evidence.last())) {
            return evidence.packet().arrival() - twin.arrival() > Spans.ECHO;
        }
        // In a log that is sent again, the next packet is an old one too.
        boolean amidRepeats = !evidence.ahead().isEmpty()
                && evidence.ahead().stream()
                        .allMatch(next ->
                                evidence.find(earlier -> earlier.report().isSameAs(next.report())) != null);
        return isAmongLast(evidence, twin, UNTIMED_ECHO)
                ? !Turns.isMoving(evidence)
                : !(amidRepeats && Turns.isMoving(evidence));
    }

    private static boolean isAmongLast(Evidence evidence, Transmission transmission, int count) {
        return Evidence.latest(evidence.past(), count).contains(transmission);
    }
}

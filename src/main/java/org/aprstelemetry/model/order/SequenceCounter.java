package org.aprstelemetry.model.order;

import java.util.ArrayList;
import java.util.List;
import org.aprstelemetry.model.TimeRange;
import org.jspecify.annotations.Nullable;

/**
 * The second witness: the sequence counter, at the station's pace, for as long as it is seen to count.
 *
 * <p>A sample stays where it arrived, unless its counter fills a gap and it is no better explained as the next sample
 * or as a restart. When in doubt it stays: a restart taken for lateness is worse than no reordering. The sample that
 * arrived after it shows which run went on.
 */
final class SequenceCounter {
    /** Without times, only a gap this many samples back is believed. */
    static final int UNTIMED_DEPTH = 32;

    /** A sample is on time when it comes within this factor of when the pace expects it. */
    private static final double JITTER = 1.5;

    /** A car that turns corners sends up to this many times faster than it usually does. */
    private static final double BURST = 3;

    /** A restart takes nearly a step's time at the least, before the counter's values take one each. */
    private static final double REBOOT = 0.9;

    private final PacketContext evidence;
    private final Transmission sample;
    private final Transmission last;
    private final CounterPace pace;

    private SequenceCounter(PacketContext evidence, Transmission last) {
        this.evidence = evidence;
        this.sample = evidence.packet();
        this.last = last;
        this.pace = CounterPace.of(evidence.recent());
    }

    /** The witness, if the packet has a counter and there is a sample to compare it with. */
    static @Nullable SequenceCounter of(PacketContext evidence) {
        Transmission last = evidence.last();
        return last == null || evidence.packet().counter() < 0 ? null : new SequenceCounter(evidence, last);
    }

    /** The gap within the window that the packet belongs in, or null if it stays where it arrived. */
    static @Nullable CounterGap gap(PacketContext evidence, TimeRange window) {
        Transmission last = evidence.last();
        boolean isNext = last != null && evidence.packet().counter() == last.counter() + 1;
        SequenceCounter counter = isNext || window.length() == 0 ? null : of(evidence);
        return counter == null ? null : counter.gap(window);
    }

    /** Whether it is seen to count; by the packets ahead too, while there are few behind. */
    boolean counts() {
        if (isStuck()) {
            return false;
        }
        if (pace.habit() != CounterPace.Habit.TOO_FEW_TO_TELL) {
            return pace.habit() == CounterPace.Habit.COUNTS;
        }
        List<Transmission> around = new ArrayList<>(evidence.recent());
        evidence.ahead().stream().filter(next -> !isRepeat(next)).forEach(around::add);
        return CounterPace.of(around).habit() == CounterPace.Habit.COUNTS;
    }

    /** Whether the packet is just what the counter would send now, by running on or by starting again. */
    boolean isDue() {
        Transmission witness = nextDifferent();
        boolean restarts = sample.counter() <= pace.step()
                && pace.room(last, sample) >= sample.counter() + REBOOT
                && witness != null
                && isOnTime(sample, witness)
                && !isOnTime(last, witness);
        return restarts || isOnTime(last, sample);
    }

    /** Whether a repeat of an earlier sample follows the packet at the station's pace, as no copy would. */
    boolean isFollowedByRepeat() {
        Transmission next = nextDifferent();
        return next != null && pace.run(sample, next) <= 2 * pace.step() && isOnTime(sample, next) && isRepeat(next);
    }

    private @Nullable CounterGap gap(TimeRange window) {
        if (pace.habit() == CounterPace.Habit.STUCK_OR_RANDOM || isStuck() || isOnTime(last, sample)) {
            return null;
        }
        Transmission witness = witness();
        if (followsGarbled(witness) || isNext(witness)) {
            return null;
        }
        CounterGap gap = findGap(sample, window);
        return gap == null || isRestart(gap, witness) ? null : gap.rounded(evidence.past());
    }

    /** The latest gap that the counter fits. */
    private @Nullable CounterGap findGap(Transmission late, TimeRange window) {
        List<Transmission> past = evidence.past();
        // Beyond the depth of the past there may be more samples, so its first has no gap in front.
        int oldest = Math.max(0, past.size() - (late.timed() ? TransmitOrder.DEPTH - 1 : UNTIMED_DEPTH));
        for (int index = past.size() - 1; index >= oldest && past.get(index).time() >= window.fromMicros(); index--) {
            CounterGap gap = CounterGap.before(index, past, late, pace);
            if (gap != null && window.contains(gap.time())) {
                return gap;
            }
        }
        return null;
    }

    /** 719 7048 721: the 721 is on time and the 7048 is garbled, unless the witness is a 7049. */
    private boolean followsGarbled(@Nullable Transmission witness) {
        Transmission before = PacketContext.latest(evidence.past(), 2).get(0);
        return pace.run(before, last) == 0
                && isOnTime(before, sample)
                && (witness == null || pace.run(last, witness) == 0);
    }

    /** 0 1 2 | 0 1 3: the 3 is the next sample though it came early, unless the witness is a 2 or a 3. */
    private boolean isNext(@Nullable Transmission witness) {
        int run = pace.run(last, sample);
        if (run <= 2 * pace.step()) {
            return run > 0;
        }
        if (witness == null) {
            return pace.room(last, sample) * BURST >= run;
        }
        return !isFlushedWith(witness) && (!isOnTime(last, witness) || pace.run(last, witness) > run);
    }

    /** 1 2 3 0: the 0 is a restart if there was time for one, unless the witness is a 4. */
    private boolean isRestart(CounterGap gap, @Nullable Transmission witness) {
        double room = pace.room(last, sample);
        boolean low = sample.counter() <= pace.near();
        boolean possible = Double.isNaN(room)
                ? !gap.insideRun() && (low || (witness != null && pace.untimed().run(sample, last) == 0))
                : room >= sample.counter() + REBOOT * pace.step();
        if (witness == null || !(possible || low)) {
            return possible && !(gap.insideRun() && followsFlush());
        }
        if (gap.insideRun() && (isFlushedWith(witness) || followsFlush())) {
            return false;
        }
        int oldRun = pace.run(last, witness);
        boolean oldRunGoesOn = oldRun > 0 && !(pace.room(last, witness) > oldRun * JITTER + pace.step());
        boolean newRunGoesOn = isOnTime(sample, witness);
        if (oldRunGoesOn) {
            return possible && newRunGoesOn && !Double.isNaN(room);
        }
        return possible
                || (newRunGoesOn
                        && witness.counter() <= last.counter()
                        && findGap(witness, Delays.sentBefore(witness.arrival())) == null);
    }

    /** Whether the witness carries on from the packet far too quickly, as when a gateway empties its queue. */
    private boolean isFlushedWith(Transmission witness) {
        int run = pace.untimed().run(sample, witness);
        return run > 0 && pace.room(sample, witness) * BURST * BURST < run;
    }

    /** Whether the packet comes on the heels of a late one, and carries on from it. */
    private boolean followsFlush() {
        return evidence.find(earlier -> earlier.late()
                        && sample.arrival() - earlier.arrival() < Delays.ECHO_DELAY
                        && sample.counter() > earlier.counter()
                        && sample.counter() - earlier.counter() <= pace.near())
                != null;
    }

    private boolean isOnTime(Transmission from, Transmission to) {
        int run = pace.run(from, to);
        double room = pace.room(from, to);
        return run > 0 && (Double.isNaN(room) || (room * JITTER >= run && room <= run * JITTER));
    }

    private boolean isStuck() {
        List<Transmission> latest = PacketContext.latest(evidence.past(), 3);
        return latest.size() > 1 && latest.stream().allMatch(each -> each.counter() == last.counter());
    }

    /** The next sample to arrive that is no copy. */
    private @Nullable Transmission witness() {
        return evidence.ahead().stream()
                .filter(next -> next.content().addsTelemetryTo(sample.content()) && !isRepeat(next))
                .findFirst()
                .orElseGet(() -> nextDifferent());
    }

    private @Nullable Transmission nextDifferent() {
        return evidence.ahead().stream()
                .filter(next -> next.content().addsTelemetryTo(sample.content()))
                .findFirst()
                .orElse(null);
    }

    private boolean isRepeat(Transmission packet) {
        return evidence.find(earlier -> earlier.content().hasTelemetryOf(packet.content())) != null;
    }
}

package org.aprstelemetry.model.order;

import java.util.ArrayList;
import java.util.List;
import org.aprstelemetry.model.TimeRange;
import org.jspecify.annotations.Nullable;

/**
 * Uses the sequence counter to find where a late sample belongs, as long as the counter is seen to count.
 *
 * <p>A sample stays where it arrived, unless its counter fills a gap and the sample is not better explained as the next
 * one or as a restart. A doubtful sample stays, because mistaking a restart for a late packet is worse than not
 * reordering. The <em>follower</em>, the next sample to arrive, shows whether the old or a new run of values went on.
 */
final class SequenceCounter {
    /** Without receive times, a late sample is moved back by at most this many samples. */
    static final int UNTIMED_DEPTH = 32;

    /** A sample is on time when it comes within this factor of when the pace expects it. */
    private static final double JITTER = 1.5;

    /** A car that turns corners sends up to this many times faster than it usually does. */
    private static final double BURST = 3;

    /** A reboot takes at least this fraction of one step's time, on top of the time to count up from 0. */
    private static final double REBOOT_STEPS = 0.9;

    private final OrderingContext context;
    private final Transmission sample;
    private final Transmission last;
    private final CounterPace pace;

    private SequenceCounter(OrderingContext context, Transmission last) {
        this.context = context;
        this.sample = context.packet();
        this.last = last;
        this.pace = CounterPace.of(context.recent());
    }

    /** Returns null if the packet has no counter, or there is no earlier sample to compare it with. */
    static @Nullable SequenceCounter of(OrderingContext context) {
        Transmission last = context.last();
        return last == null || context.packet().counter() < 0 ? null : new SequenceCounter(context, last);
    }

    /** The gap within {@code range} that the packet belongs in, or null if the packet stays where it arrived. */
    static @Nullable CounterGap gap(OrderingContext context, TimeRange range) {
        Transmission last = context.last();
        boolean isNext = last != null && context.packet().counter() == last.counter() + 1;
        SequenceCounter counter = isNext || range.length() == 0 ? null : of(context);
        return counter == null ? null : counter.gap(range);
    }

    /** Whether the counter is seen to count. Later packets are used too while there are few earlier ones. */
    boolean counts() {
        if (isStuck()) {
            return false;
        }
        if (pace.habit() != CounterPace.Habit.TOO_FEW_TO_TELL) {
            return pace.habit() == CounterPace.Habit.COUNTS;
        }
        List<Transmission> around = new ArrayList<>(context.recent());
        context.ahead().stream().filter(next -> !isRepeat(next)).forEach(around::add);
        return CounterPace.of(around).habit() == CounterPace.Habit.COUNTS;
    }

    /** Whether the packet has the counter value expected at this time, either by counting on or by restarting. */
    boolean isDue() {
        Transmission follower = nextDifferent();
        boolean restarts = sample.counter() <= pace.step()
                && pace.expectedAdvance(last, sample) >= sample.counter() + REBOOT_STEPS
                && follower != null
                && isOnTime(sample, follower)
                && !isOnTime(last, follower);
        return restarts || isOnTime(last, sample);
    }

    /** Whether the next sample is on time and also repeats an earlier one, which would not happen after a copy. */
    boolean isFollowedByRepeat() {
        Transmission next = nextDifferent();
        return next != null
                && pace.advance(sample, next) <= 2 * pace.step()
                && isOnTime(sample, next)
                && isRepeat(next);
    }

    private @Nullable CounterGap gap(TimeRange range) {
        if (pace.habit() == CounterPace.Habit.STUCK_OR_RANDOM || isStuck() || isOnTime(last, sample)) {
            return null;
        }
        Transmission follower = follower();
        if (followsGarbled(follower) || isNext(follower)) {
            return null;
        }
        CounterGap gap = findGap(sample, range);
        return gap == null || isRestart(gap, follower) ? null : gap.rounded(context.past());
    }

    /** The latest gap in the history that the counter of {@code late} fits. */
    private @Nullable CounterGap findGap(Transmission late, TimeRange range) {
        List<Transmission> past = context.past();
        // If the list was cut off at its maximum depth, older samples may exist, so no gap precedes its first sample.
        int oldest = Math.max(0, past.size() - (late.timed() ? TransmitOrder.MAX_LOOK_BACK - 1 : UNTIMED_DEPTH));
        for (int index = past.size() - 1; index >= oldest && past.get(index).time() >= range.fromMicros(); index--) {
            CounterGap gap = CounterGap.before(index, past, late, pace);
            if (gap != null && range.contains(gap.time())) {
                return gap;
            }
        }
        return null;
    }

    /** Whether the last sample was garbled. In 719 7048 721 the 721 is on time, unless the follower is 7049. */
    private boolean followsGarbled(@Nullable Transmission follower) {
        Transmission before = OrderingContext.latest(context.past(), 2).get(0);
        return pace.advance(before, last) == 0
                && isOnTime(before, sample)
                && (follower == null || pace.advance(last, follower) == 0);
    }

    /** In 0 1 2 | 0 1 3, the 3 counts as the next sample although it is early, unless the follower is 2 or 3. */
    private boolean isNext(@Nullable Transmission follower) {
        int advance = pace.advance(last, sample);
        if (advance <= 2 * pace.step()) {
            return advance > 0;
        }
        if (follower == null) {
            return pace.expectedAdvance(last, sample) * BURST >= advance;
        }
        return !isFlushedWith(follower) && (!isOnTime(last, follower) || pace.advance(last, follower) > advance);
    }

    /** In 1 2 3 0, the 0 is a restart if there was time for a reboot, unless the follower is 4. */
    private boolean isRestart(CounterGap gap, @Nullable Transmission follower) {
        double expected = pace.expectedAdvance(last, sample);
        boolean low = sample.counter() <= pace.near();
        boolean possible = Double.isNaN(expected)
                ? !gap.insideRun()
                        && (low || (follower != null && pace.untimed().advance(sample, last) == 0))
                : expected >= sample.counter() + REBOOT_STEPS * pace.step();
        if (follower == null || !(possible || low)) {
            return possible && !(gap.insideRun() && followsFlush());
        }
        if (gap.insideRun() && (isFlushedWith(follower) || followsFlush())) {
            return false;
        }
        int oldRun = pace.advance(last, follower);
        boolean oldRunGoesOn = oldRun > 0 && !(pace.expectedAdvance(last, follower) > oldRun * JITTER + pace.step());
        boolean newRunGoesOn = isOnTime(sample, follower);
        if (oldRunGoesOn) {
            return possible && newRunGoesOn && !Double.isNaN(expected);
        }
        return possible
                || (newRunGoesOn
                        && follower.counter() <= last.counter()
                        && findGap(follower, Delays.sentBefore(follower.arrival())) == null);
    }

    /** Whether the follower continues the packet's count far too soon, as when a gateway flushes its queue. */
    private boolean isFlushedWith(Transmission follower) {
        int advance = pace.untimed().advance(sample, follower);
        return advance > 0 && pace.expectedAdvance(sample, follower) * BURST * BURST < advance;
    }

    /** Whether the packet arrived just after a late sample and continues that sample's count. */
    private boolean followsFlush() {
        return context.find(earlier -> earlier.late()
                        && sample.arrival() - earlier.arrival() < Delays.ECHO_DELAY
                        && sample.counter() > earlier.counter()
                        && sample.counter() - earlier.counter() <= pace.near())
                != null;
    }

    private boolean isOnTime(Transmission from, Transmission to) {
        int advance = pace.advance(from, to);
        double expected = pace.expectedAdvance(from, to);
        return advance > 0
                && (Double.isNaN(expected) || (expected * JITTER >= advance && expected <= advance * JITTER));
    }

    private boolean isStuck() {
        List<Transmission> latest = OrderingContext.latest(context.past(), 3);
        return latest.size() > 1 && latest.stream().allMatch(each -> each.counter() == last.counter());
    }

    /** The next sample to arrive that is not a copy, or else the next one that differs from this sample. */
    private @Nullable Transmission follower() {
        return context.ahead().stream()
                .filter(next -> next.content().addsTelemetryTo(sample.content()) && !isRepeat(next))
                .findFirst()
                .orElseGet(() -> nextDifferent());
    }

    private @Nullable Transmission nextDifferent() {
        return context.ahead().stream()
                .filter(next -> next.content().addsTelemetryTo(sample.content()))
                .findFirst()
                .orElse(null);
    }

    private boolean isRepeat(Transmission packet) {
        return context.find(earlier -> earlier.content().hasTelemetryOf(packet.content())) != null;
    }
}

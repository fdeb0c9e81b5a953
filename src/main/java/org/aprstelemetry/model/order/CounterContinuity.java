package org.aprstelemetry.model.order;

import java.util.List;

/**
 * What the sequence counter did between the previous sample and this one.
 *
 * @param restart whether the counter restarted at this sample
 * @param missed how many packets were not heard, judged by the counter's usual step; 0 when that is unknown
 */
public record CounterContinuity(boolean restart, int missed) {
    public static final CounterContinuity UNBROKEN = new CounterContinuity(false, 0);

    /** Skipped counter values count as missed only if the elapsed time matches them to within this factor. */
    private static final double TOLERANCE = 2;

    /** The stricter factor after a long silence, by which time a restarted counter could have any value. */
    private static final double SILENCE_TOLERANCE = 1.05;

    /** Computes the continuity of a sample from the {@link OrderingContext#RECENT} before it and the one after. */
    static CounterContinuity at(List<Transmission> samples, int index) {
        Transmission sample = samples.get(index);
        if (index == 0
                || sample.counter() < 0
                || sample.counter() == samples.get(index - 1).counter() + 1) {
            return UNBROKEN;
        }
        List<Transmission> recent = OrderingContext.latest(samples.subList(0, index), OrderingContext.RECENT);
        CounterPace pace = CounterPace.of(recent);
        if (sample.counter() == samples.get(index - 1).counter()) {
            // A solar tracker that browns out after each first packet sends 0 0 0, which are restarts. It differs from
            // a stuck counter in that it has recently counted higher.
            boolean hasMoved = recent.stream().anyMatch(earlier -> earlier.counter() == sample.counter() + 1);
            return new CounterContinuity(sample.counter() <= 1 && hasMoved, 0);
        }
        if (pace.habit() == CounterPace.Habit.STUCK_OR_RANDOM || isGarbled(samples, index, pace)) {
            return UNBROKEN;
        }
        // A garbled sample was heard and stands for one of the skipped values, so that value is not missed.
        int garbled = isGarbled(samples, index - 1, pace) ? 1 : 0;
        Transmission previous = samples.get(index - 1 - garbled);
        int advance = pace.advance(previous, sample);
        if (advance == 0) {
            return new CounterContinuity(sample.counter() < previous.counter(), 0);
        }
        int steps = (4 * advance + pace.step()) / (4 * pace.step());
        return new CounterContinuity(
                false, keptCounting(previous, sample, advance, pace) ? Math.max(0, steps - 1 - garbled) : 0);
    }

    /** Whether the counter certainly counted through the skipped values, rather than restarting in a silence. */
    private static boolean keptCounting(Transmission from, Transmission to, int advance, CounterPace pace) {
        double expected = pace.expectedAdvance(from, to);
        double factor = to.time() - from.time() > Delays.MAX_DELAY ? SILENCE_TOLERANCE : TOLERANCE;
        boolean fits = expected <= advance * factor + pace.step() && expected * factor + pace.step() >= advance;
        boolean timeToRecount = expected > to.counter() + pace.near();
        return fits || (advance <= pace.near() && !timeToRecount);
    }

    /** Whether a counter value is garbled, like 7048 in 719 7048 721: its neighbours follow each other. */
    private static boolean isGarbled(List<Transmission> samples, int index, CounterPace pace) {
        if (index == 0 || index + 1 >= samples.size()) {
            return false;
        }
        Transmission before = samples.get(index - 1);
        Transmission sample = samples.get(index);
        Transmission after = samples.get(index + 1);
        int across = pace.advance(before, after);
        if (across == 0) {
            // 7 7048 7 is a stuck counter garbled once, but 1 0 1 is a restart.
            return before.counter() == after.counter() && sample.counter() != before.counter() && before.counter() > 3;
        }
        // If there was time to count up again from the outlier, as in 1 0 2, the outlier is a restart.
        boolean recounted = pace.expectedAdvance(sample, after) >= 0.9 * pace.distance(sample, after)
                && (sample.counter() <= 1 || pace.expectedAdvance(before, sample) > sample.counter() + pace.near());
        return pace.distance(before, sample) > across && !recounted;
    }
}

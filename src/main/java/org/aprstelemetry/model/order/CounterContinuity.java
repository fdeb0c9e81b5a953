package org.aprstelemetry.model.order;

import java.util.List;

/**
 * What the counter did just before a sample.
 *
 * @param restart whether it started again here
 * @param missed how many of its usual steps nobody heard; 0 when that cannot be told
 */
public record CounterContinuity(boolean restart, int missed) {
    public static final CounterContinuity UNBROKEN = new CounterContinuity(false, 0);

    /** Unheard steps are counted only if they took the usual time, to within this factor. */
    private static final double PLAUSIBLE = 2;

    /** After a night the factor is this, since a counter that started again may stand anywhere by then. */
    private static final double PLAUSIBLE_AFTER_A_NIGHT = 1.05;

    /** Judges one sample of a list in transmit order, by the {@link PacketContext#RECENT} before it and one after. */
    static CounterContinuity at(List<Transmission> samples, int index) {
        Transmission sample = samples.get(index);
        if (index == 0
                || sample.counter() < 0
                || sample.counter() == samples.get(index - 1).counter() + 1) {
            return UNBROKEN;
        }
        List<Transmission> recent = PacketContext.latest(samples.subList(0, index), PacketContext.RECENT);
        CounterPace pace = CounterPace.of(recent);
        if (sample.counter() == samples.get(index - 1).counter()) {
            // A solar tracker that browns out after each first packet sends 0 0 0; a stuck one does so for ever.
            boolean hasMoved = recent.stream().anyMatch(earlier -> earlier.counter() == sample.counter() + 1);
            return new CounterContinuity(sample.counter() <= 1 && hasMoved, 0);
        }
        if (pace.habit() == CounterPace.Habit.STUCK_OR_RANDOM || isGarbled(samples, index, pace)) {
            return UNBROKEN;
        }
        // A garbled sample was one of the values in between, and it was heard.
        int garbled = isGarbled(samples, index - 1, pace) ? 1 : 0;
        Transmission previous = samples.get(index - 1 - garbled);
        int run = pace.run(previous, sample);
        if (run == 0) {
            return new CounterContinuity(sample.counter() < previous.counter(), 0);
        }
        int steps = (4 * run + pace.step()) / (4 * pace.step());
        return new CounterContinuity(false, ranOn(previous, sample, run, pace) ? Math.max(0, steps - 1 - garbled) : 0);
    }

    /** Whether the counter surely went through the values in between, and did not start again in a long silence. */
    private static boolean ranOn(Transmission from, Transmission to, int run, CounterPace pace) {
        double room = pace.room(from, to);
        double factor = to.time() - from.time() > Delays.MAX_DELAY ? PLAUSIBLE_AFTER_A_NIGHT : PLAUSIBLE;
        boolean fits = room <= run * factor + pace.step() && room * factor + pace.step() >= run;
        boolean timeToRecount = room > to.counter() + pace.near();
        return fits || (run <= pace.near() && !timeToRecount);
    }

    /** 719 7048 721: the neighbours follow each other, and this one is out of line. */
    private static boolean isGarbled(List<Transmission> samples, int index, CounterPace pace) {
        if (index == 0 || index + 1 >= samples.size()) {
            return false;
        }
        Transmission before = samples.get(index - 1);
        Transmission sample = samples.get(index);
        Transmission after = samples.get(index + 1);
        int across = pace.run(before, after);
        if (across == 0) {
            // 7 7048 7 is a stuck counter garbled once, but 1 0 1 is a restart.
            return before.counter() == after.counter() && sample.counter() != before.counter() && before.counter() > 3;
        }
        // With time enough to count up again from the odd value, as in 1 0 2, that value is a restart.
        boolean recounted = pace.room(sample, after) >= 0.9 * pace.distance(sample, after)
                && (sample.counter() <= 1 || pace.room(before, sample) > sample.counter() + pace.near());
        return pace.distance(before, sample) > across && !recounted;
    }
}

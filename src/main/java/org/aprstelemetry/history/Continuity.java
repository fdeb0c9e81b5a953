package org.aprstelemetry.history;

import java.util.List;

/**
 * What the counter did just before a sample.
 *
 * @param restart whether it started again here
 * @param missed how many of its values nobody heard
 */
public record Continuity(boolean restart, int missed) {

    public static final Continuity UNBROKEN = new Continuity(false, 0);

    /** While nobody hears it, a counter may run up to this many times faster than usual. */
    private static final int FASTEST = 10;

    /** Judges one sample of a list in transmit order, by {@link TransmitOrder#MEMORY} before it and one after. */
    public static Continuity at(List<Tick> ticks, int index) {
        Tick tick = ticks.get(index);
        if (index == 0
                || tick.counter() < 0
                || tick.counter() == ticks.get(index - 1).counter() + 1) {
            return UNBROKEN;
        }
        Pace pace = Pace.before(ticks, index);
        if (isGarbled(ticks, index, pace)) {
            return UNBROKEN;
        }
        boolean afterGarbled = isGarbled(ticks, index - 1, pace);
        Tick previous = ticks.get(afterGarbled ? index - 2 : index - 1);
        int run = pace.run(previous, tick);
        if (run > 0) {
            // The garbled sample was one of the values in between, and it was heard.
            return new Continuity(false, Math.max(0, run - (afterGarbled ? 2 : 1)));
        }
        if (tick.counter() < previous.counter()) {
            return new Continuity(true, 0);
        }
        if (tick.counter() == previous.counter()) {
            // A solar tracker that browns out after each first packet sends 0 0 0; a stuck one does so for ever.
            return new Continuity(tick.counter() <= 1 && hasMoved(ticks, index), 0);
        }
        // A leap is believed once the next sample carries on from it, unless there was nowhere near the time for it.
        boolean impossible = pace.room(previous, tick) * FASTEST < tick.counter() - previous.counter();
        boolean believed = !impossible
                && previous.counter() >= 0
                && index + 1 < ticks.size()
                && pace.run(tick, ticks.get(index + 1)) > 0;
        return believed ? new Continuity(false, tick.counter() - previous.counter() - 1) : UNBROKEN;
    }

    /** 719 7048 721: the neighbours follow each other, and this one is out of line. */
    private static boolean isGarbled(List<Tick> ticks, int index, Pace pace) {
        if (index == 0 || index + 1 >= ticks.size()) {
            return false;
        }
        Tick before = ticks.get(index - 1);
        Tick tick = ticks.get(index);
        Tick after = ticks.get(index + 1);
        int across = pace.run(before, after);
        int toTick = pace.steps(before, tick);
        if (across == 0) {
            // 7 7048 7 is a stuck counter garbled once, but 1 0 1 is a restart.
            return before.counter() == after.counter() && tick.counter() != before.counter() && before.counter() > 3;
        }
        // With time enough to count up again from the odd value, as in 1 0 2, that value is a restart.
        boolean recounted = tick.counter() <= 1 && pace.room(tick, after) >= 0.9 * pace.steps(tick, after);
        return toTick > across && !recounted;
    }

    private static boolean hasMoved(List<Tick> ticks, int index) {
        int counter = ticks.get(index).counter();
        return ticks.subList(Math.max(0, index - TransmitOrder.MEMORY), index).stream()
                .anyMatch(tick -> tick.counter() == counter + 1);
    }
}

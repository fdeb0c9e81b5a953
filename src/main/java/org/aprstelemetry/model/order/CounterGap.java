package org.aprstelemetry.model.order;

import java.util.List;
import org.aprstelemetry.model.Micros;
import org.jspecify.annotations.Nullable;

/**
 * A place for a late sample.
 *
 * @param index the sample that it goes in front of
 * @param time when it would have been sent
 * @param insideRun whether the counter ran on across the gap, so that the sample's value is known to be missing
 */
record CounterGap(int index, long time, boolean insideRun) {
    /** The gap in front of one of the samples, if the counter of {@code late} fits there. */
    static @Nullable CounterGap before(int index, List<Transmission> samples, Transmission late, CounterPace pace) {
        Transmission after = samples.get(index);
        // Where the late sample belongs in time is not known yet, so these go by the counters alone.
        Transmission beside = late.placed(after.time(), 0, true, false);
        int toAfter = pace.untimed().run(beside, after);
        if (index == 0) {
            return toAfter > 0 ? new CounterGap(index, after.time() - pace.duration(toAfter), false) : null;
        }
        Transmission before = samples.get(index - 1);
        long span = after.time() - before.time();
        int run = pace.run(before, after);
        if (run > 0) {
            int offset = late.counter() >= before.counter()
                    ? late.counter() - before.counter()
                    : run - (after.counter() - late.counter());
            boolean inside = offset > 0 && offset < run;
            return inside ? new CounterGap(index, before.time() + (long) (span * ((double) offset / run)), true) : null;
        }
        if (before.counter() == after.counter()) {
            return null;
        }
        // A restart lies between the two, so the sample may begin the new run or end the old one.
        // After a leap upwards, which may be a garbled value, there is no old run to end.
        int fromBefore = after.counter() < before.counter() ? pace.untimed().run(before, beside) : 0;
        if (toAfter > 0 && (fromBefore == 0 || toAfter <= fromBefore)) {
            return new CounterGap(index, after.time() - Math.min(pace.duration(toAfter), span / 2), false);
        }
        return fromBefore > 0
                ? new CounterGap(index, before.time() + Math.min(pace.duration(fromBefore), span / 2), false)
                : null;
    }

    /** The time is an estimate, so it is given in whole seconds where the gap has room. */
    CounterGap rounded(List<Transmission> samples) {
        long whole = time - Math.floorMod(time, Micros.SECOND);
        boolean hasRoom = index == 0 || whole > samples.get(index - 1).time();
        return samples.get(index).timed() && hasRoom ? new CounterGap(index, whole, insideRun) : this;
    }
}
